package org.vireo.api.core;

import org.osgi.annotation.versioning.ProviderType;

/** Knows whom the calling thread is working for. {@link Trust} decides what that allows. */
@ProviderType
public interface Actors {
    Authority authority();

    /** Runs work with only the permissions that both an author and the present work have. */
    void also(Authority author, Runnable work);

    /** Runs work for an author, whatever led to it. The user's own hooks run so, for {@link Authority#USER}. */
    void alone(Authority author, Runnable work);

    /** Gives an author a hand in the rest of the present work, as reading one of its keys does. */
    void involve(Authority author);

    /** Forgets who has been involved since the innermost {@link #also} or {@link #alone} began: a new command starts. */
    void release();
}
