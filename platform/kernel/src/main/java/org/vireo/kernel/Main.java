package org.vireo.kernel;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.platform.Host;
import org.vireo.api.text.Glyphs;

/** The entry point. The launcher names the install folder in the property {@code vireo.home}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Host host = new Host(
                System.getenv(),
                Path.of("").toAbsolutePath(),
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Clock.systemUTC(),
                new ProcessSignals());
        System.exit(run(List.of(arguments), host));
    }

    private static int run(List<String> arguments, Host host) {
        try {
            Invocation invocation = Invocation.parse(arguments);
            Path home = Path.of(System.getProperty("vireo.home", ".")).toAbsolutePath();
            Map<String, String> settings = PlatformSettings.load(home, host, invocation.definitions());
            Kernel kernel = Kernel.boot(settings, host);
            try {
                return kernel.run(invocation.arguments(), host, settings);
            } finally {
                Bundles.of(kernel.extensions()).onTrouble(Main::complain).close();
                kernel.discard();
            }
        } catch (BootException e) {
            complain(e.getMessage());
        } catch (RuntimeException | LinkageError e) {
            complain("cannot start: " + e);
        }
        return 1;
    }

    private static void complain(@Nullable String problem) {
        System.err.println("vireo: " + Glyphs.printable(String.valueOf(problem)));
    }
}
