package org.vireo.api.core;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Runs work later, on the editor's thread, while that is at rest: waiting for a command, or for a key in insert mode or
 * in the picker. So work never finds a command half typed. Any thread may call this.
 *
 * <p>Work is guarded, and belongs to the scope of its code. What it changes is an undo step of its own, unless the user
 * is inserting.
 */
@ProviderType
public interface Scheduler {
    /** Runs work at the next rest, in the order given. */
    Subscription soon(Runnable work);

    Subscription after(long millis, Runnable work);

    /** Runs work again and again, with so long between. If it keeps failing, it is stopped and named. */
    Subscription every(long millis, Runnable work);

    /** Counts the editor as at rest while a reader waits for one key, and returns the key. */
    int restDuring(IntSupplier readKey);

    /**
     * Runs work as it comes due until a condition holds, for a command that needs a result. It obeys ^C.
     *
     * @return false if the time ran out first
     */
    boolean runUntil(BooleanSupplier done, long mostMillis);
}
