package org.vireo.launcher;

import java.nio.file.Path;
import java.util.List;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Registry;
import org.vireo.kernel.Embedder;

/**
 * Puts a second core to use. Most of an activator's time goes on loading its classes and linking its lambdas, so those
 * that start-up will come to need are run once beforehand, into a registry that keeps nothing.
 */
final class WarmUp extends Thread implements Registry {
    private final Embedder embedder;
    private final List<Path> jars;

    WarmUp(Embedder embedder, List<Path> jars) {
        super("vireo-warm-up");
        this.embedder = embedder;
        this.jars = jars;
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            for (Path jar : jars) {
                embedder.sharedActivator(jar).ifPresent(activator -> activator.offerTo(this));
            }
        } catch (RuntimeException | LinkageError e) {
            // It will be reported when the bundle is really started.
        }
    }

    @Override
    public <T extends Extension> void add(Class<T> kind, T extension) {}
}
