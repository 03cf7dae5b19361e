package org.vireo.kernel;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Launch;

/** A running framework with its bundles installed. It can run any number of applications at once. */
public final class Kernel implements AutoCloseable {
    private final Framework framework;
    private final Storage storage;
    private final Whiteboard whiteboard;

    private Kernel(Framework framework, Storage storage, Whiteboard whiteboard) {
        this.framework = framework;
        this.storage = storage;
        this.whiteboard = whiteboard;
    }

    /** Boots a framework. A bundle that cannot be installed or started is reported and left out. */
    public static Kernel boot(Map<String, String> settings, Path cacheFolder, Consumer<String> complaints) {
        Storage storage = Storage.claim(cacheFolder);
        Framework framework = new Felix(configuration(storage));
        try {
            framework.start();
        } catch (BundleException e) {
            storage.delete();
            throw new BootException("cannot start Felix: " + e.getMessage());
        }
        Kernel kernel = new Kernel(framework, storage, new Whiteboard(framework.getBundleContext()));
        kernel.install(jars(settings), complaints);
        return kernel;
    }

    /** Runs the application that the settings name, and returns its exit status. */
    public int run(List<String> arguments, Host host, Map<String, String> settings) {
        String name = settings.getOrDefault("vireo.application", "");
        return whiteboard
                .find(Application.class, name)
                .orElseThrow(() -> new BootException("no bundle in vireo.bundles provides the application " + name))
                .run(new Launch(arguments, host, settings, whiteboard));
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
        } finally {
            discard();
        }
    }

    /** Cleans up without stopping bundles, which a process about to exit need not wait for. */
    void discard() {
        storage.delete();
    }

    private void install(List<Path> jars, Consumer<String> complaints) {
        List<Bundle> eager = new ArrayList<>();
        for (Path jar : jars) {
            try {
                // By reference, so that the jar is neither copied nor written to.
                Bundle bundle = context()
                        .installBundle("reference:file:" + jar.toString().replace("%", "%25"));
                if (!whiteboard.defer(bundle)) {
                    eager.add(bundle);
                }
            } catch (BundleException e) {
                complaints.accept("cannot install " + jar + ": "
                        + (Files.exists(jar) ? "it is not a sound bundle" : "no such file"));
            }
        }
        for (Bundle bundle : eager) {
            try {
                Whiteboard.start(bundle);
            } catch (EditorException e) {
                complaints.accept(e.getMessage());
            }
        }
    }

    private static List<Path> jars(Map<String, String> settings) {
        Path folder = Path.of(settings.getOrDefault("vireo.bundles.folder", "."));
        List<Path> jars = new ArrayList<>();
        for (String key : List.of("vireo.bundles", "vireo.bundles.extra")) {
            for (String item : settings.getOrDefault(key, "").split(",", -1)) {
                String name = item.strip();
                if (!name.isEmpty()) {
                    jars.add(folder.resolve(name.endsWith(".jar") ? name : "vireo-" + name + ".jar"));
                }
            }
        }
        return jars;
    }

    private static Map<String, Object> configuration(Storage storage) {
        return Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.folder().toString(),
                // Naming the packages spares Felix a survey of the JDK's modules.
                Constants.FRAMEWORK_SYSTEMPACKAGES,
                "org.osgi.framework;version=1.10," + apiPackages(),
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
