package org.vireo.buffers.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Counts newlines, eight bytes at a time. */
final class Newlines {
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
    private static final long NEWLINES = 0x0a0a0a0a0a0a0a0aL;

    private Newlines() {}

    static int count(byte[] bytes, int from, int to) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int count = 0;
        int at = from;
        for (; at + 8 <= to; at += 8) {
            count += inWord(words.getLong(at));
        }
        for (; at < to; at++) {
            count += bytes[at] == '\n' ? 1 : 0;
        }
        return count;
    }

    /** The index of the nth newline from an index on, which must exist. */
    static int nth(byte[] bytes, int from, long n) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long left = n;
        int at = from;
        for (; at + 8 <= bytes.length && inWord(words.getLong(at)) < left; at += 8) {
            left -= inWord(words.getLong(at));
        }
        for (; at < bytes.length - 1; at++) {
            if (bytes[at] == '\n' && --left == 0) {
                break;
            }
        }
        return at;
    }

    private static int inWord(long word) {
        long zeroWhereNewline = word ^ NEWLINES;
        return Long.bitCount(~(((zeroWhereNewline & LOW_BITS) + LOW_BITS) | zeroWhereNewline | LOW_BITS));
    }
}
