package org.vireo.typeset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Prints the processor time that one key costs in the middle of each file named, shown formatted. */
final class FormattedTyping {
    private static final int PRESSES = 20;

    private FormattedTyping() {}

    public static void main(String[] files) throws IOException {
        for (String name : files) {
            Path file = Path.of(name).toAbsolutePath();
            try (Headless editor = Product.PLATFORM.open(
                    Path.of("").toAbsolutePath(), "-c", "set displaytime=60000", file.toString())) {
                editor.type(":display " + (name.endsWith(".md") ? "markdown" : "html") + "<CR>50%/ the /e<CR>a");
                millisEach(editor, "x");
                long typing = millisEach(editor, "y");
                long reading = millisEach(editor.type("<Esc>"), ":set invshowmarkups<CR>");
                System.out.printf(
                        "%s, %d bytes: %d ms a key, %d ms to read it all%n", name, Files.size(file), typing, reading);
                editor.type(":q!<CR>");
            }
        }
        Product.PLATFORM.close();
    }

    private static long millisEach(Headless editor, String keys) {
        Duration before = used();
        for (int key = 0; key < PRESSES; key++) {
            editor.type(keys);
        }
        return used().minus(before).toMillis() / PRESSES;
    }

    private static Duration used() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
