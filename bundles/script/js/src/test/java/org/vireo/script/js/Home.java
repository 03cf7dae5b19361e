package org.vireo.script.js;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** A user's folder, with {@code f.txt} in it, and the ways that these tests run an editor there. */
record Home(Path folder) {
    static final String PLUGINS = ".local/share/vireo/plugins/";

    Path write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts a plugin in a folder. In the fields of its {@code vireo}, a single quote stands for a double one. */
    Path plugin(String place, String name, String version, String fields, String code) {
        write(
                place + "/package.json",
                "{'name': '%s', 'version': '%s', 'type': 'module', 'vireo': {%s}}"
                        .formatted(name, version, fields)
                        .replace('\'', '"'));
        return write(place + "/index.js", code).getParent();
    }

    Path installed(String name, String fields, String code) {
        return plugin(PLUGINS + name, name, "1.0.0", fields, code);
    }

    /** All that some commands print in batch, with {@code ¶} between lines. */
    String printed(String commands) {
        write("f.txt", "one\ntwo\nthree\n");
        return Product.printed(folder, commands);
    }

    Headless edit(String text) {
        write("f.txt", text);
        return Product.PLATFORM.open(folder, "f.txt");
    }

    Headless editWith(String text, String code) {
        write("x.js", code);
        return edit(text).type(":source x.js<CR>");
    }

    static Predicate<List<? extends String>> shows(String text) {
        return screen -> String.join("", screen).replace(" ", "").contains(text.replace(" ", ""));
    }
}
