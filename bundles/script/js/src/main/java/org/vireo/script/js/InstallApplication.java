package org.vireo.script.js;

import java.io.IOException;
import java.util.Optional;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Launch;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Utf8;
import org.vireo.script.js.packages.PluginFolder;
import org.vireo.script.js.packages.PluginSource;

/** {@code vireo --install-plugin SOURCE}: installs the plugins that are its arguments, with no editor. */
final class InstallApplication implements Application {
    @Override
    public String name() {
        return "install-plugin";
    }

    @Override
    public int run(Launch launch) {
        Host host = launch.host();
        for (String written : launch.arguments()) {
            PluginSource source = PluginSource.parse(written, host.directory()::resolve);
            String summary = new PluginFolder(host)
                    .install(new PluginFolder.Request(source, Optional.empty(), false), new Cancellation())
                    .summary();
            try {
                host.out().write(Utf8.encode(Glyphs.printable(summary) + "\n"));
            } catch (IOException e) {
                throw EditorException.of("Cannot write to standard output", e);
            }
        }
        return 0;
    }
}
