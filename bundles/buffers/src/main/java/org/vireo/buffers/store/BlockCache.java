package org.vireo.buffers.store;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the blocks lately read from disk. Each block has one slot, which it shares with others. */
final class BlockCache {
    private static final int SLOTS = 128;

    private final AtomicReferenceArray<@Nullable Entry> slots = new AtomicReferenceArray<>(SLOTS);

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Entry(int number, byte[] bytes) {}

    byte[] get(int number, Supplier<byte[]> reader) {
        Entry entry = slots.get(number % SLOTS);
        if (entry == null || entry.number() != number) {
            entry = new Entry(number, reader.get());
            slots.set(number % SLOTS, entry);
        }
        return entry.bytes();
    }
}
