package org.vireo.launcher;

import java.util.List;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Registry;

/**
 * Uses a second core while Felix starts. Most of an activator's time goes on loading its classes and linking its
 * lambdas, so each that start-up will need is run once beforehand, into a registry that keeps nothing.
 */
final class WarmUp extends Thread implements Registry {
    private final List<String> activators;

    private WarmUp(List<String> activators) {
        super("vireo-warm-up");
        this.activators = activators;
        setDaemon(true);
    }

    static void begin(List<String> activators) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            new WarmUp(activators).start();
        }
    }

    @Override
    public void run() {
        for (String activator : activators) {
            try {
                if (Class.forName(activator).getConstructor().newInstance() instanceof Contribution contribution) {
                    contribution.offerTo(this);
                }
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                // It will be reported when the bundle is really started.
            }
        }
    }

    @Override
    public <T extends Extension> void add(Class<T> kind, T extension) {}
}
