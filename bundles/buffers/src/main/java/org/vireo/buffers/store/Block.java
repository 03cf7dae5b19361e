package org.vireo.buffers.store;

/** A few kilobytes that never change. */
interface Block {
    byte[] bytes();

    default int newlines(int from, int to) {
        return Newlines.count(bytes(), from, to);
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
