package org.vireo.api.bundle;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Provides;

/**
 * The platform's bundles. The kernel offers this service. One platform may serve many editors, and a change made
 * through it reaches them all. A refusal is an {@link EditorException}.
 */
public interface Bundles extends Extension {
    /** The name that the kernel offers it under. */
    String NAME = "kernel";

    static Bundles of(Extensions extensions) {
        return extensions.find(Bundles.class, NAME).orElseThrow();
    }

    @Override
    default String name() {
        return NAME;
    }

    /** Every bundle, in order of loading. */
    List<Info> list();

    /** Where the user's own bundles are kept: see {@link BundleFolder}. */
    Path userFolder();

    /**
     * Loads a copy of a jar, until the platform ends. An earlier version goes only once this one has started,
     * and an essential one that is running stays.
     *
     * @param prove whether even a lazy bundle that replaces nothing is started once, to see that it can
     */
    Info load(Path jar, boolean prove);

    /** Drops a user's bundle, unless it is essential and running. */
    void unload(String name);

    void start(String name);

    /** Withdraws a bundle's services until it is started again, or the platform ends. */
    void stop(String name);

    /** Whether a service, such as {@code Personality/vi}, is one that the setting {@code vireo.essential} lists. */
    boolean isEssential(String service);

    /** Hears, on any thread, why a bundle was left out. What nobody has heard yet comes at once. */
    Subscription onTrouble(Consumer<String> listener);

    /** Tells those who listen for trouble. */
    void report(String trouble);

    /** Where a bundle stands. */
    enum State {
        RUNNING,
        /** It is lazy, and nothing has asked for it yet. */
        WAITING,
        STOPPED,
        FAILED
    }

    /**
     * One bundle.
     *
     * @param name its symbolic name
     * @param users whether it comes from the user's folder, rather than from the settings
     * @param essential whether it must stay as it is while the platform runs
     * @param services as {@link Provides} writes them
     * @param trouble why it failed; otherwise empty
     */
    record Info(
            String name,
            String version,
            String description,
            Path jar,
            boolean users,
            boolean essential,
            State state,
            List<String> services,
            String trouble) {}
}
