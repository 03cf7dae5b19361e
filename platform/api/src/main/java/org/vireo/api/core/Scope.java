package org.vireo.api.core;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What one bundle has started in one editor. It ends when the bundle is stopped, updated or removed: all in it is
 * closed, the latest first, and then the bundle's parts.
 *
 * <p>Whatever takes a callback and gives a {@link Subscription} puts that in the scope of the callback's bundle by
 * itself, so most bundles never see one.
 */
@ProviderType
public interface Scope {
    /** Closes something when the scope ends, or now if it has. Closing the result does so sooner. */
    Subscription add(Subscription started);

    /** False if its bundle has stopped, or has been replaced. */
    boolean isOpen();

    /** Runs work on a daemon thread, which is interrupted when the scope ends. */
    Thread startThread(String name, Runnable work);

    /** Runs one of its callbacks. For a {@link PluginScope}, that is to act for it. */
    default void enter(Runnable callback) {
        callback.run();
    }

    /**
     * Opens a scope for a plugin that the bundle runs. Plugins never nest: asked of one's scope, this gives another
     * beside it.
     *
     * @param folder where it is installed, which it may read; null if nowhere
     */
    PluginScope open(String name, Set<Permission> permissions, @Nullable Path folder);

    /** Opens a scope for a script of the user's. It has every permission, and what its ex commands define is the user's. */
    PluginScope openScript(String name);
}
