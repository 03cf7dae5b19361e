package org.vireo.text.buffers.store;

/** A block that is not in memory, but read when it is wanted. */
abstract class StoredBlock implements Block {
    final int number;
    final int size;
    volatile int newlines;
    private final BlockCache cache;

    StoredBlock(BlockCache cache, int number, int size, int newlines) {
        this.cache = cache;
        this.number = number;
        this.size = size;
        this.newlines = newlines;
    }

    /** Reads all of it into an array, from an index on. */
    abstract void read(byte[] into, int index);

    final byte[] read() {
        byte[] bytes = new byte[size];
        read(bytes, 0);
        return bytes;
    }

    @Override
    public final byte[] bytes() {
        return cache.bytesOf(this);
    }

    @Override
    public final void copyTo(int from, int to, byte[] into, int index) {
        if (to - from == size) {
            read(into, index);
        } else {
            Block.super.copyTo(from, to, into, index);
        }
    }

    @Override
    public final int newlines(int from, int to) {
        if (to - from < size) {
            return Block.super.newlines(from, to);
        }
        if (newlines == UNCOUNTED) {
            newlines = Block.super.newlines(from, to);
        }
        return newlines;
    }

    @Override
    public final boolean lacksNewlines() {
        return newlines == 0;
    }

    @Override
    public final boolean awaitsIndexing() {
        return newlines == UNCOUNTED;
    }
}
