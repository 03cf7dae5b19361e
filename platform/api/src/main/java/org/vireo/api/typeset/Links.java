package org.vireo.api.typeset;

/** Follows links by way of the tag stack, so that {@code ^T} comes back. */
public interface Links {
    /**
     * Goes to {@code file}, {@code file#anchor}, {@code file?address}, {@code buffer:name} or {@code man:topic}. The
     * file is percent-encoded, and relative to the current one, which it stands for if left out. A network address is
     * refused, and no part of a target is run as a command.
     */
    void follow(String target);

    /** Runs work that moves the cursor. If that succeeds, the place it left goes on the tag stack under a name. */
    void leave(String name, Runnable move);
}
