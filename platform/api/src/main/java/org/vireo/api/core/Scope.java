package org.vireo.api.core;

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
}
