package org.vireo.api.text;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.vireo.api.core.EditorException;

/**
 * An immutable run of bytes, usually UTF-8, of any length. Safe to share between threads.
 *
 * <p>Offsets count from 0 and lines from 1. In a huge file, line numbers cost a scan until {@link #isIndexed}; the
 * other methods never need one, so prefer offsets.
 */
public interface Text {
    Text EMPTY = of(new byte[0]);
    Text NEWLINE = of(new byte[] {'\n'});

    /** Wraps an array, which must not change afterwards. */
    static Text of(byte[] bytes) {
        return new FlatText(bytes, 0, bytes.length);
    }

    static Text of(String string) {
        return of(Utf8.encode(string));
    }

    long length();

    /** The byte at an offset, from 0 to 255. Beyond either end it is a newline, which ends every scan. */
    int byteAt(long offset);

    /** A view of a part. It shares storage, so it is cheap at any size. */
    Text slice(long from, long to);

    /** Shows the bytes to a visitor in order, a run at a time. */
    <E extends Exception> void forEachRun(RunVisitor<E> visitor) throws E;

    /** Where the line that holds an offset starts. */
    long lineStart(long offset);

    /** The offset of the newline that ends the line holding an offset; the length, if there is none. */
    long lineEnd(long offset);

    /** The number of newlines. */
    long lineCount();

    /** The number of the line that holds an offset. */
    long lineOf(long offset);

    /** Where a line starts; the length, for any line after the last. */
    long startOfLine(long line);

    /** Whether line numbers are now cheap. */
    default boolean isIndexed() {
        return true;
    }

    /** Whether another text has just these bytes. */
    default boolean isSameAs(Text other) {
        int run = 1 << 16;
        boolean same = length() == other.length();
        for (long at = 0; same && at < length(); at += run) {
            long end = Math.min(length(), at + run);
            same = Arrays.equals(bytes(at, end), other.bytes(at, end));
        }
        return same;
    }

    default boolean isEmpty() {
        return length() == 0;
    }

    /** Copies a part out. Use it only where the size is known to be modest. */
    default byte[] bytes(long from, long to) {
        if (to - from > Integer.MAX_VALUE - 8) {
            throw new EditorException("That is too much text for this command");
        }
        byte[] copy = new byte[(int) (to - from)];
        copyTo(from, to, copy, 0);
        return copy;
    }

    /** Copies a part into an array, from an index on. */
    default void copyTo(long from, long to, byte[] into, int index) {
        slice(from, to).forEachRun(ByteBuffer.wrap(into).position(index)::put);
    }

    /** Decodes a part, losslessly: see {@link Utf8}. */
    default String string(long from, long to) {
        return Utf8.decode(bytes(from, to));
    }

    default String string() {
        return string(0, length());
    }

    /** Receives runs of bytes, which it must neither alter nor keep. */
    interface RunVisitor<E extends Exception> {
        void visit(byte[] bytes, int offset, int length) throws E;
    }
}
