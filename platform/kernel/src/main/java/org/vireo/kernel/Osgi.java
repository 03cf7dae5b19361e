package org.vireo.kernel;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Extension;

/** Felix, booted when a bundle first needs it. */
final class Osgi {
    private final Map<String, String> settings;
    private final Embedder embedder;
    private final Consumer<BundleContext> booted;
    private volatile @Nullable Framework framework;

    Osgi(Map<String, String> settings, Embedder embedder, Consumer<BundleContext> booted) {
        this.settings = settings;
        this.embedder = embedder;
        this.booted = booted;
    }

    boolean isBooted() {
        return framework != null;
    }

    BundleContext context() {
        Framework felix = framework;
        if (felix == null) {
            felix = new Felix(configuration(), embedder.connector());
            try {
                felix.start();
            } catch (BundleException e) {
                throw new EditorException("Felix cannot start: " + e.getMessage());
            }
            framework = felix;
            booted.accept(felix.getBundleContext());
        }
        return felix.getBundleContext();
    }

    void stop() throws BundleException, InterruptedException {
        Framework felix = framework;
        if (felix != null) {
            felix.stop();
            felix.waitForStop(5000);
        }
    }

    private Map<String, Object> configuration() {
        Map<String, Object> all = new HashMap<>(settings);
        all.put(Constants.FRAMEWORK_STORAGE, embedder.storage().toString());
        all.put(
                Constants.FRAMEWORK_SYSTEMPACKAGES,
                settings.get(Constants.FRAMEWORK_SYSTEMPACKAGES) + "," + apiPackages());
        return all;
    }

    /** The API is on the class path, so that the kernel, embedders and bundles all see one copy of it. */
    private static String apiPackages() {
        URL api = Extension.class.getProtectionDomain().getCodeSource().getLocation();
        try (JarFile jar = new JarFile(new File(URI.create(api.toString())), false)) {
            return jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        } catch (IOException e) {
            throw EditorException.of("The API's jar cannot be read", e);
        }
    }
}
