package org.vireo.kernel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Uses;

/** What the kernel needs of a jar's manifest. It has no imports, since bundles in one class loader need no wiring. */
final class BundleHeaders {
    private static final List<String> KEPT = List.of(
            Constants.BUNDLE_MANIFESTVERSION,
            Constants.BUNDLE_SYMBOLICNAME,
            Constants.BUNDLE_VERSION,
            Constants.BUNDLE_DESCRIPTION,
            Constants.BUNDLE_ACTIVATOR,
            Constants.FRAGMENT_HOST,
            Provides.HEADER,
            Uses.HEADER);

    final Map<String, String> all;
    final String name;

    /** The bundle that it joins, if it is a fragment; else empty. */
    final String host;

    /** How the names of all its classes start, if it is one of the product's: with its activator's package. */
    final String packagePrefix;

    /** The services that a lazy bundle declares, as {@link Provides} writes them. Empty if it is not lazy. */
    final List<String> provided;

    /** Their names, by the simple name of their kind. */
    final Map<String, List<String>> declared = new HashMap<>();

    /** Whether they were read just now, rather than remembered of a jar that has loaded before. */
    final boolean fresh;

    BundleHeaders(Map<String, String> all, boolean fresh) {
        this.fresh = fresh;
        this.all = all;
        name = nameIn(Constants.BUNDLE_SYMBOLICNAME);
        host = nameIn(Constants.FRAGMENT_HOST);
        String activator = all.getOrDefault(Constants.BUNDLE_ACTIVATOR, "");
        packagePrefix = activator.substring(0, Math.max(0, activator.lastIndexOf('.'))) + ".";
        provided = PlatformSettings.items(all, Provides.HEADER);
        for (String service : provided) {
            int slash = service.indexOf('/');
            declared.computeIfAbsent(service.substring(0, Math.max(0, slash)), kind -> new ArrayList<>())
                    .add(service.substring(slash + 1));
        }
    }

    static BundleHeaders read(Path jar) {
        Map<String, String> kept = new HashMap<>();
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            for (String header : KEPT) {
                String value =
                        manifest == null ? null : manifest.getMainAttributes().getValue(header);
                if (value != null) {
                    kept.put(header, value);
                }
            }
        } catch (IOException e) {
            throw !Files.exists(jar)
                    ? new EditorException("no such file")
                    : Files.isReadable(jar)
                            ? new EditorException("it is damaged, or not a jar")
                            : new EditorException("it cannot be read: Permission denied");
        }
        if (!kept.containsKey(Constants.BUNDLE_SYMBOLICNAME)) {
            throw new EditorException("it is not a bundle: its manifest has no Bundle-SymbolicName");
        }
        return new BundleHeaders(kept, true);
    }

    boolean isLazy() {
        return all.containsKey(Provides.HEADER);
    }

    /** A fragment is never started: it joins its host. */
    boolean isFragment() {
        return !host.isEmpty();
    }

    private String nameIn(String header) {
        return all.getOrDefault(header, "").split(";", -1)[0].strip();
    }
}
