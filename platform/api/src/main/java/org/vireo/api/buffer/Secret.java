package org.vireo.api.buffer;

/** A key, ready for use. Any thread may use it. */
public interface Secret {
    /** Encrypts bytes. The result says how, so that {@link Secrets#open} needs only the user's key. */
    byte[] seal(byte[] plain);
}
