package org.vireo.installer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Launch;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Utf8;

/** {@code vireo --install-bundle PATH}: installs the jars that are its arguments, with no editor. */
record InstallApplication(UserFolder folder) implements Application {
    @Override
    public String name() {
        return "install-bundle";
    }

    @Override
    public int run(Launch launch) {
        List<Path> jars = launch.arguments().stream()
                .map(launch.host().directory()::resolve)
                .toList();
        new Installations(Bundles.of(launch.extensions()), folder).install(jars, done -> say(launch, done));
        return 0;
    }

    static void say(Launch launch, String line) {
        try {
            launch.host().out().write(Utf8.encode(Glyphs.printable(line) + "\n"));
        } catch (IOException e) {
            throw EditorException.of("Cannot write to standard output", e);
        }
    }
}
