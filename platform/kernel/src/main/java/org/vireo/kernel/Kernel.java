package org.vireo.kernel;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.apache.felix.framework.Felix;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Launch;
import org.vireo.api.platform.Timeline;

/** A running framework with its bundles installed. It can run any number of applications at once. */
public final class Kernel implements AutoCloseable {
    /** Every bundle can load any java.* class, but tools such as bnd list the packages as imports all the same. */
    private static final String JAVA_PACKAGES = "java.io;java.lang;java.lang.annotation;java.lang.invoke;java.lang.ref;"
            + "java.lang.reflect;java.lang.runtime;java.math;java.net;java.nio;java.nio.channels;java.nio.charset;"
            + "java.nio.file;java.nio.file.attribute;java.security;java.text;java.time;java.time.format;java.util;"
            + "java.util.concurrent;java.util.concurrent.atomic;java.util.concurrent.locks;java.util.function;"
            + "java.util.regex;java.util.stream;java.util.zip,";

    private final Framework framework;

    private final Whiteboard whiteboard;
    private final Timeline timeline;

    private Kernel(Framework framework, Whiteboard whiteboard, Timeline timeline) {
        this.timeline = timeline;
        this.framework = framework;

        this.whiteboard = whiteboard;
    }

    /** Boots a framework in an empty folder of its own. A bundle that cannot be installed or started is left out: see {@link Bundles#onTrouble}. */
    public static Kernel boot(
            Map<String, String> settings, Host host, Path storage, Shortcuts shortcuts, Timeline timeline) {
        String limit = settings.getOrDefault("vireo.bundles.timeout", "5000").strip();
        if (limit.isEmpty() || limit.length() > 9 || !limit.chars().allMatch(Character::isDigit)) {
            throw new BootException("vireo.bundles.timeout must be a number of milliseconds");
        }

        Framework framework = new Felix(configuration(storage), shortcuts.connector());
        try {
            framework.start();
        } catch (BundleException e) {
            throw new BootException("cannot start Felix: " + e.getMessage());
        }
        timeline.mark("Felix started");
        BundleContext context = framework.getBundleContext();
        Catalog catalog = new Catalog(
                context,
                shortcuts,
                timeline,
                host.dataFolder().resolve("bundles"),
                items(settings, "vireo.essential"),
                Long.parseLong(limit));
        Whiteboard whiteboard = new Whiteboard(context, catalog, items(settings, "vireo.bundles.sought"));
        context.registerService(Bundles.class, catalog, null);
        catalog.boot(jars(settings, "vireo.bundles"), false);
        catalog.boot(jars(settings, "vireo.bundles.extra"), true);
        whiteboard.rescan();
        timeline.mark("bundles listed");
        return new Kernel(framework, whiteboard, timeline);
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
        return framework.getBundleContext();
    }

    public Extensions extensions() {
        return whiteboard;
    }

    @Override
    public void close() {
        try {
            framework.stop();
            framework.waitForStop(5000);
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
        for (String name : items(settings, key)) {
            jars.add(folder.resolve(name.endsWith(".jar") ? name : "vireo-" + name + ".jar"));
        }
        return jars;
    }

    private static List<String> items(Map<String, String> settings, String key) {
        List<String> items = new ArrayList<>();
        for (String item : settings.getOrDefault(key, "").split(",", -1)) {
            if (!item.isBlank()) {
                items.add(item.strip());
            }
        }
        return items;
    }

    private static Map<String, Object> configuration(Path storage) {
        return Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                // Naming the packages spares Felix a survey of the JDK's modules.
                Constants.FRAMEWORK_SYSTEMPACKAGES,
                "org.osgi.framework;version=1.10," + JAVA_PACKAGES + apiPackages(),
                // A new version is tried while the old one still runs.
                Constants.FRAMEWORK_BSNVERSION,
                Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                Constants.FRAMEWORK_BOOTDELEGATION,
                "sun.*,jdk.*,javax.*",
                Constants.FRAMEWORK_BUNDLE_PARENT,
                Constants.FRAMEWORK_BUNDLE_PARENT_EXT,
                "felix.cache.locking",
                "false",
                "felix.service.urlhandlers",
                "false",
                "felix.resolver.parallelism",
                "1",
                "felix.log.level",
                "0");
    }

    /** The API is on the class path, so that the kernel, embedders and bundles all see one copy of it. */
    private static String apiPackages() {
        try {
            File api = new File(Extension.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            try (JarFile jar = new JarFile(api, false)) {
                return jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
            }
        } catch (IOException | java.net.URISyntaxException e) {
            throw new BootException("cannot read the API's jar: " + e.getMessage());
        }
    }
}
