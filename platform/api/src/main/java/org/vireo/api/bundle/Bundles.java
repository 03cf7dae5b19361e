package org.vireo.api.bundle;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Uses;

/**
 * The platform's bundles. The kernel offers this service. One platform may serve many editors, and a change made
 * through it reaches them all. A refusal is an {@link EditorException}.
 */
@ProviderType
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

    /** Whether the bundle of a symbolic name is one of the user's, rather than the product's. */
    default boolean isUsers(String name) {
        return list().stream()
                .anyMatch(bundle -> bundle.users() && bundle.name().equals(name));
    }

    /** Where the user's own bundles are kept: see {@link BundleFolder}. */
    Path userFolder();

    /**
     * Loads a copy of a jar, until the platform ends. An earlier version goes only once this one has started,
     * and an essential one that is running stays.
     *
     * @param prove whether even a lazy bundle that replaces nothing is started once, to see that it can
     */
    default Info load(Path jar, boolean prove) {
        return loadAll(List.of(jar), prove).get(0).require();
    }

    /**
     * Loads jars as {@link #load} does, but as a set: they may need each other, in any order. What was wired to a bundle
     * that is replaced is started again on the new one.
     *
     * @return what became of each, in the order given
     */
    List<Outcome> loadAll(List<Path> jars, boolean prove);

    /** Drops a user's bundle, unless it is essential and running. */
    void unload(String name);

    void start(String name);

    /** Withdraws a bundle's services until it is started again, or the platform ends. */
    void stop(String name);

    /**
     * Stops a bundle and starts it again, together with those that declare a use of its parts. Even an essential one can
     * bear that, unless {@code vireo.core} lists it.
     */
    void restart(String name);

    /** The symbolic names that a bundle's code had in earlier releases. */
    List<String> formerNames(String name);

    /** The parts of other bundles that it declares in {@link Uses}. */
    List<String> partsUsedBy(String name);

    /** The bundle that a class came from; empty for the API's, the JDK's and an embedder's. */
    Optional<String> ownerOf(Class<?> type);

    /** Whether a class is of a bundle that has stopped, or of a version that has been replaced. */
    boolean hasEnded(Class<?> type);

    /** The bundle, other than the product's, that has a class of this name, as a stack trace gives it. */
    Optional<String> installedOwnerOf(String className);

    /** Hears of bundles that stop and start, on the thread that asked for that. */
    Subscription watch(Watcher watcher);

    /** Whether a service, such as {@code Personality/vi}, is one that the setting {@code vireo.essential} lists. */
    boolean isEssential(String service);

    /** Hears, on any thread, why a bundle was left out. What nobody has heard yet comes at once. */
    Subscription onTrouble(Consumer<String> listener);

    /** Tells those who listen for trouble. */
    void report(String trouble);

    /** Hears of bundles by their symbolic names. */
    interface Watcher {
        /** Its services are still on offer. */
        void stopping(String name);

        /** Not told of a lazy bundle that starts at its first use. */
        void started(String name);
    }

    /** What became of a jar: the bundle that it holds, or else why it was refused. */
    record Outcome(
            Path jar, @Nullable Info bundle, @Nullable EditorException refusal) {
        /** The bundle; the refusal is thrown. */
        public Info require() {
            if (bundle == null) {
                throw requireNonNull(refusal);
            }
            return bundle;
        }
    }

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
