package org.vireo.installer;

import java.io.IOException;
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
        Shelf shelf = new Shelf(Bundles.of(launch.extensions()), folder);
        for (String jar : launch.arguments()) {
            String done = shelf.install(launch.host().directory().resolve(jar));
            try {
                launch.host().out().write(Utf8.encode(Glyphs.printable(done) + "\n"));
            } catch (IOException e) {
                throw EditorException.of("Cannot write to standard output", e);
            }
        }
        return 0;
    }
}
