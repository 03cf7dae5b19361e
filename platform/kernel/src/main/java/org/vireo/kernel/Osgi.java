package org.vireo.kernel;

import java.io.File;
import java.io.IOException;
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
    /** Every bundle can load any java.* class, but tools such as bnd list the packages as imports all the same. */
    private static final String JAVA_PACKAGES = "java.io;java.lang;java.lang.annotation;java.lang.invoke;java.lang.ref;"
            + "java.lang.reflect;java.lang.runtime;java.math;java.net;java.nio;java.nio.channels;java.nio.charset;"
            + "java.nio.file;java.nio.file.attribute;java.security;java.text;java.time;java.time.format;java.util;"
            + "java.util.concurrent;java.util.concurrent.atomic;java.util.concurrent.locks;java.util.function;"
            + "java.util.regex;java.util.stream;java.util.zip,";

    private final Embedder embedder;
    private final Consumer<BundleContext> booted;
    private volatile @Nullable Framework framework;

    Osgi(Embedder embedder, Consumer<BundleContext> booted) {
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
        return Map.of(
                Constants.FRAMEWORK_STORAGE,
                embedder.storage().toString(),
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
        java.net.URL api = Extension.class.getProtectionDomain().getCodeSource().getLocation();
        try (JarFile jar = new JarFile(new File(java.net.URI.create(api.toString())), false)) {
            return jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        } catch (IOException e) {
            throw EditorException.of("The API's jar cannot be read", e);
        }
    }
}
