package org.vireo.kernel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Launch;
import org.vireo.api.platform.Timeline;

/** The platform, with its bundles loaded. It can run any number of applications at once. */
public final class Kernel implements AutoCloseable {
    private final Catalog catalog;
    private final Whiteboard whiteboard;
    private final Timeline timeline;

    /** Loads the bundles. One that cannot be installed or started is left out: see {@link Bundles#onTrouble}. */
    public Kernel(Map<String, String> settings, Host host, Embedder embedder, Timeline timeline) {
        String limit = settings.getOrDefault("vireo.bundles.timeout", "5000").strip();
        if (limit.isEmpty() || limit.length() > 9 || !limit.chars().allMatch(Character::isDigit)) {
            throw new BootException("vireo.bundles.timeout must be a number of milliseconds");
        }
        this.timeline = timeline;
        catalog =
                new Catalog(settings, embedder, timeline, host.dataFolder().resolve("bundles"), Long.parseLong(limit));
        whiteboard = new Whiteboard(catalog, PlatformSettings.items(settings, "vireo.bundles.sought"));
        catalog.boot(jars(settings, "vireo.bundles"), false);
        catalog.boot(jars(settings, "vireo.bundles.extra"), true);
        whiteboard.rescan();
        timeline.mark("bundles listed");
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
        synchronized (catalog) {
            return catalog.osgi.context();
        }
    }

    public Extensions extensions() {
        return whiteboard;
    }

    @Override
    public void close() {
        try {
            catalog.osgi.stop();
        } catch (BundleException e) {
            throw new IllegalStateException("Felix did not stop", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The jars that a setting lists. */
    public static List<Path> jars(Map<String, String> settings, String key) {
        Path folder = Path.of(settings.getOrDefault("vireo.bundles.folder", "."));
        List<Path> jars = new ArrayList<>();
        for (String name : PlatformSettings.items(settings, key)) {
            jars.add(folder.resolve(name.endsWith(".jar") ? name : "vireo-" + name + ".jar"));
        }
        return jars;
    }
}
