package org.vireo.kernel;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.JarFile;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Extension;

/**
 * Has the system bundle export the API, and all the packages of the framework and the JDK. Bundles that share a class
 * loader import nothing, so a start is spared these: they come as a fragment, before any other bundle is resolved.
 */
final class SystemPackages {
    /** What the system bundle exports until then. Felix would take nothing at all for a wish to have everything. */
    static final String AT_FIRST = "org.osgi.service.condition;version=1.0";

    private final BundleContext system;
    private final SharedJars shared;
    private @Nullable String exports;

    SystemPackages(BundleContext system, SharedJars shared) {
        this.system = system;
        this.shared = shared;
    }

    /** Returns them as an {@code Export-Package} header. */
    String export() {
        if (exports == null) {
            // The API is on the class path, so that the kernel, embedders and bundles all see one copy of it.
            String all = exportsOf(Extension.class) + "," + exportsOf(Felix.class) + "," + jdkPackages();
            Map<String, String> headers = Map.of(
                    Constants.BUNDLE_MANIFESTVERSION,
                    "2",
                    Constants.BUNDLE_SYMBOLICNAME,
                    "org.vireo.system.packages",
                    Constants.FRAGMENT_HOST,
                    Constants.SYSTEM_BUNDLE_SYMBOLICNAME,
                    Constants.EXPORT_PACKAGE,
                    all);
            try {
                system.installBundle(
                        shared.add(jarOf(Extension.class), headers, requireNonNull(Extension.class.getClassLoader())));
            } catch (BundleException e) {
                throw new EditorException("Felix refuses the system's packages: " + e.getMessage());
            }
            exports = all;
        }
        return exports;
    }

    private static String jdkPackages() {
        StringJoiner packages = new StringJoiner(";");
        for (Module module : ModuleLayer.boot().modules()) {
            for (ModuleDescriptor.Exports export : module.getDescriptor().exports()) {
                if (!export.isQualified()) {
                    packages.add(export.source());
                }
            }
        }
        return packages.toString();
    }

    private static String exportsOf(Class<?> member) {
        File source = jarOf(member).toFile();
        try (JarFile jar = new JarFile(source, false)) {
            return jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + source, e);
        }
    }

    private static Path jarOf(Class<?> member) {
        return Path.of(URI.create(
                member.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
