package org.vireo.kernel;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.connect.ModuleConnector;

/** What a process may know that spares the kernel work at start-up. Without any of it, the kernel only starts later. */
public interface Shortcuts {
    Shortcuts NONE = new Shortcuts() {};

    /** The manifest of a jar that has loaded before, and has not changed since. */
    default Optional<Map<String, String>> knownHeaders(Path jar) {
        return Optional.empty();
    }

    /** Hears of a jar that has loaded. */
    default void rememberHeaders(Path jar, Map<String, String> headers) {}

    /** Where Felix is to find one of the product's jars. It is only referred to, and so is neither copied nor written. */
    default String locationOf(Path jar) {
        return "reference:file:" + jar.toString().replace("%", "%25");
    }

    /** Supplies the bundles whose classes the process already has. */
    default @Nullable ModuleConnector connector() {
        return null;
    }
}
