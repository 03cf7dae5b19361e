package org.vireo.launcher;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Timeline;
import org.vireo.api.text.Glyphs;
import org.vireo.kernel.BootException;
import org.vireo.kernel.Kernel;
import org.vireo.kernel.PlatformSettings;

/** The entry point. The launcher names the install folder in the property {@code vireo.home}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        String preloaded = System.getProperty("vireo.preload");
        if (preloaded != null) {
            Preloader.start(preloaded);
        }
        Timeline timeline = new Timeline();
        timeline.mark("Java started");
        Host host = new Host(
                System.getenv(),
                Path.of("").toAbsolutePath(),
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Clock.systemUTC(),
                new ProcessSignals());
        System.exit(run(List.of(arguments), host, timeline));
    }

    private static int run(List<String> arguments, Host host, Timeline timeline) {
        try {
            Invocation invocation = Invocation.parse(arguments);
            Path home = Path.of(System.getProperty("vireo.home", ".")).toAbsolutePath();
            LaunchPlan plan = new LaunchPlan(host.cacheFolder(), buildOf(Extension.class) + buildOf(Kernel.class));
            Map<String, String> settings = settings(plan, home, host, invocation.definitions());
            timeline.mark("settings read");
            Storage storage = new Storage(host.cacheFolder());
            // Not a finally: a signal, or a bundle that will not stop, ends the process from another thread.
            Runtime.getRuntime().addShutdownHook(new Thread(storage::release, "vireo-storage"));
            Kernel kernel = new Kernel(settings, host, new ProcessEmbedder(plan, storage), timeline);
            plan.save();
            try {
                // The bundles are not stopped afterwards: a process about to exit need not wait for that.
                return kernel.run(invocation.arguments(), host, settings);
            } finally {
                Bundles.of(kernel.extensions()).onTrouble(Main::complain).close();
            }
        } catch (BootException e) {
            complain(e.getMessage());
        } catch (RuntimeException | LinkageError e) {
            complain("cannot start: " + e);
        }
        return 1;
    }

    private static String buildOf(Class<?> member) {
        String jar = member.getProtectionDomain().getCodeSource().getLocation().getPath();
        return Long.toHexString(new File(URI.create(jar).getPath()).lastModified());
    }

    /** Settings that draw on the environment are worked out afresh each time. */
    private static Map<String, String> settings(
            LaunchPlan plan, Path home, Host host, Map<String, String> definitions) {
        Map<String, String> given = PlatformSettings.given(home, definitions);
        StringBuilder key = new StringBuilder(new TreeMap<>(given).toString());
        for (Path file : PlatformSettings.files(home, host)) {
            key.append(' ').append(LaunchPlan.stampOf(file));
        }
        Optional<Map<String, String>> known = plan.recall(key.toString());
        if (known.isPresent()) {
            return known.get();
        }
        List<String> lookedUp = new ArrayList<>();
        Map<String, String> settings = PlatformSettings.load(home, host, definitions, lookedUp::add);
        if (lookedUp.isEmpty()) {
            plan.remember(key.toString(), settings);
        }
        return settings;
    }

    private static void complain(@Nullable String problem) {
        System.err.println("vireo: " + Glyphs.printable(String.valueOf(problem)));
    }
}
