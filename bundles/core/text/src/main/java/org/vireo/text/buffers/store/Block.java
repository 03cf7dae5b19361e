package org.vireo.text.buffers.store;

import org.vireo.api.text.ByteScan;

/** A few kilobytes that never change. */
interface Block {
    /** The most that a block on disk holds. */
    int MOST_STORED_BYTES = 64 * 1024;

    int UNCOUNTED = -1;

    byte[] bytes();

    /** Copies a part out. A block on disk that is wanted whole goes straight there, and leaves the cache alone. */
    default void copyTo(int from, int to, byte[] into, int index) {
        System.arraycopy(bytes(), from, into, index, to - from);
    }

    default int newlines(int from, int to) {
        return ByteScan.countNewlines(bytes(), from, to);
    }

    /** Whether it is known, without reading it, to have no newline. */
    default boolean lacksNewlines() {
        return false;
    }

    /** Whether counting its newlines would mean reading ahead of the background indexer. */
    default boolean awaitsIndexing() {
        return false;
    }

    /** Throws unless the bytes are surely those that the file had when it was opened. */
    default void verify() {}

    static Block inMemory(byte[] bytes) {
        return () -> bytes;
    }
}
