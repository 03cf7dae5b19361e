package org.vireo.kernel;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What the kernel asks of the process around it. Only the folder is needed: the rest makes a start quicker. */
public interface Embedder {
    /** An empty folder for Felix alone. */
    Path storage();

    /** The class loader that already has the classes of one of the product's jars, if there is one. */
    default Optional<ClassLoader> loaderOf(Path jar) {
        return Optional.empty();
    }

    /** The manifest of a jar that is known to load. */
    default Optional<Map<String, String>> knownHeaders(Path jar) {
        return Optional.empty();
    }

    /** Hears of a jar that has loaded. */
    default void rememberHeaders(Path jar, Map<String, String> headers) {}
}
