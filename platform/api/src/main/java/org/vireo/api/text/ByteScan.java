package org.vireo.api.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Scans parts of arrays, eight bytes at a time. */
public final class ByteScan {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7f * ONES;
    private static final long NEWLINES = '\n' * ONES;

    /** The most bytes whose count fits in one byte, in whole words. */
    private static final int STRIDE = 248;

    private ByteScan() {}

    public static int countNewlines(byte[] bytes, int from, int to) {
        int count = 0;
        int at = from;
        while (at + 8 <= to) {
            long lanes = 0;
            for (int last = Math.min(to, at + STRIDE) - 8; at <= last; at += 8) {
                lanes += newlinesIn((long) WORDS.get(bytes, at)) >>> 7;
            }
            count += (int) ((lanes * ONES) >>> 56);
        }
        for (; at < to; at++) {
            count += bytes[at] == '\n' ? 1 : 0;
        }
        return count;
    }

    /** The index of the first newline; {@code to} if there is none. */
    public static int nextNewline(byte[] bytes, int from, int to) {
        int at = from;
        while (at + 8 <= to && newlinesIn((long) WORDS.get(bytes, at)) == 0) {
            at += 8;
        }
        while (at < to && bytes[at] != '\n') {
            at++;
        }
        return at;
    }

    /** The index just after the last newline; {@code from} if there is none. */
    public static int afterLastNewline(byte[] bytes, int from, int to) {
        int at = to;
        while (at - 8 >= from && newlinesIn((long) WORDS.get(bytes, at - 8)) == 0) {
            at -= 8;
        }
        while (at > from && bytes[at - 1] != '\n') {
            at--;
        }
        return at;
    }

    /** The index of the nth newline, from 1; {@code to} if there are fewer. */
    public static int nthNewline(byte[] bytes, int from, int to, long n) {
        long left = n;
        int at = from;
        for (; at + STRIDE <= to; at += STRIDE) {
            int count = countNewlines(bytes, at, at + STRIDE);
            if (count >= left) {
                break;
            }
            left -= count;
        }
        for (; at < to; at++) {
            if (bytes[at] == '\n' && --left == 0) {
                break;
            }
        }
        return at;
    }

    /** The index of the first byte that is not ASCII; {@code to} if there is none. */
    public static int nextNonAscii(byte[] bytes, int from, int to) {
        int at = from;
        while (at + 8 <= to && ((long) WORDS.get(bytes, at) & ~LOW_BITS) == 0) {
            at += 8;
        }
        while (at < to && bytes[at] >= 0) {
            at++;
        }
        return at;
    }

    /** A word with the high bit set in each byte that was a newline, and no other. */
    private static long newlinesIn(long word) {
        long flipped = word ^ NEWLINES;
        return ~(((flipped & LOW_BITS) + LOW_BITS) | flipped | LOW_BITS);
    }
}
