package org.vireo.kernel;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.connect.ModuleConnector;
import org.vireo.api.platform.Contribution;

/** What the kernel asks of the process around it. Only the folder is needed: the rest makes a start quicker. */
public interface Embedder {
    /** An empty folder for Felix alone. */
    Path storage();

    /** The manifest of a jar that is known to load. */
    default Optional<Map<String, String>> knownHeaders(Path jar) {
        return Optional.empty();
    }

    /** Hears of a jar that has loaded. */
    default void rememberHeaders(Path jar, Map<String, String> headers) {}

    /** The activator of a bundle whose classes the process already has. It can run before Felix does. */
    default Optional<Contribution> sharedActivator(Path jar) {
        return Optional.empty();
    }

    /** Shows Felix those bundles, without their activators, at the location {@code connect:} and the jar's path. */
    default @Nullable ModuleConnector connector() {
        return null;
    }
}
