package org.vireo.text.buffers.store;

import org.jspecify.annotations.Nullable;

/** Keeps the blocks lately read from disk. Each block has one slot, which it shares with others. */
final class BlockCache {
    /** Few, since what is here outlives a collection, and the system has a cache of its own. */
    private static final int SLOTS = 16;

    /** Threads may race to fill a slot, which is harmless since entries are immutable. */
    private final @Nullable Entry[] slots = new Entry[SLOTS];

    private final Runnable beforeReading;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Entry(int number, byte[] bytes) {}

    BlockCache(Runnable beforeReading) {
        this.beforeReading = beforeReading;
    }

    byte[] bytesOf(StoredBlock block) {
        int slot = block.number & (SLOTS - 1);
        Entry entry = slots[slot];
        if (entry == null || entry.number() != block.number) {
            beforeReading.run();
            entry = new Entry(block.number, block.read());
            slots[slot] = entry;
        }
        return entry.bytes();
    }
}
