package org.vireo.kernel;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Launch;
import org.vireo.api.platform.Timeline;

/** Felix, with the bundles loaded. It can run any number of applications at once. */
public final class Kernel implements AutoCloseable {
    private final Framework felix;
    private final long limitMillis;
    private final Whiteboard whiteboard;
    private final Timeline timeline;

    /** Loads the bundles. One that cannot be installed or started is left out: see {@link Bundles#onTrouble}. */
    public Kernel(Map<String, String> settings, Host host, Embedder embedder, Timeline timeline) {
        String limit = settings.getOrDefault("vireo.bundles.timeout", "5000").strip();
        try {
            limitMillis = Integer.toUnsignedLong(Integer.parseUnsignedInt(limit));
        } catch (NumberFormatException e) {
            throw new BootException("vireo.bundles.timeout must be a number of milliseconds");
        }
        this.timeline = timeline;
        SharedJars shared = new SharedJars();
        felix = FelixBoot.start(settings, embedder.storage(), shared);
        timeline.mark("Felix started");
        BundleTable table = new BundleTable(
                felix.getBundleContext(),
                settings,
                new JarReader(embedder, shared, limitMillis),
                new Wiring(
                        felix.getBundleContext(),
                        shared,
                        Path.of(settings.getOrDefault("vireo.bundles.components", ""))),
                host.dataFolder().resolve("bundles"),
                timeline);
        whiteboard = table.whiteboard;
        table.boot();
        whiteboard.rescan();
        timeline.mark("bundles listed");
    }

    /** What an {@link Embedder} would be told of a jar's manifest. */
    public static Map<String, String> headersOf(Path jar) {
        return BundleHeaders.read(jar).all;
    }

    /** Runs the application that the settings name, and returns its exit status. */
    public int run(List<String> arguments, Host host, Map<String, String> settings) {
        String name = settings.getOrDefault("vireo.application", "");
        return whiteboard
                .find(Application.class, name)
                .orElseThrow(() -> new BootException("no bundle in vireo.bundles provides the application " + name))
                .run(new Launch(arguments, host, settings, whiteboard, timeline));
    }

    /** The system bundle's context, through which an embedder can add services and bundles. */
    public BundleContext context() {
        return felix.getBundleContext();
    }

    public Extensions extensions() {
        return whiteboard;
    }

    @Override
    public void close() {
        try {
            felix.stop();
            felix.waitForStop(limitMillis);
        } catch (BundleException e) {
            throw new IllegalStateException("Felix did not stop", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
