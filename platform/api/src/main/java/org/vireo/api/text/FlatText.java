package org.vireo.api.text;

import java.util.Objects;

/** Text in one array: what is typed or computed, as opposed to what a buffer stores. */
final class FlatText implements Text {
    private final byte[] bytes;
    private final int start;
    private final int length;

    FlatText(byte[] bytes, int start, int length) {
        this.bytes = bytes;
        this.start = start;
        this.length = length;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public int byteAt(long offset) {
        return offset < 0 || offset >= length ? '\n' : bytes[start + (int) offset] & 0xff;
    }

    @Override
    public Text slice(long from, long to) {
        Objects.checkFromToIndex(from, to, length);
        return new FlatText(bytes, start + (int) from, (int) (to - from));
    }

    @Override
    public <E extends Exception> void forEachRun(RunVisitor<E> visitor) throws E {
        visitor.visit(bytes, start, length);
    }

    @Override
    public void copyTo(long from, long to, byte[] into, int index) {
        Objects.checkFromToIndex(from, to, length);
        System.arraycopy(bytes, start + (int) from, into, index, (int) (to - from));
    }

    @Override
    public long lineStart(long offset) {
        return (long) ByteScan.afterLastNewline(bytes, start, indexOf(offset)) - start;
    }

    @Override
    public long lineEnd(long offset) {
        return (long) ByteScan.nextNewline(bytes, indexOf(offset), start + length) - start;
    }

    @Override
    public long lineCount() {
        return lineOf(length) - 1;
    }

    @Override
    public long lineOf(long offset) {
        return 1L + ByteScan.countNewlines(bytes, start, indexOf(offset));
    }

    @Override
    public long startOfLine(long line) {
        return line <= 1
                ? 0
                : Math.min(ByteScan.nthNewline(bytes, start, start + length, line - 1) + 1L - start, length);
    }

    private int indexOf(long offset) {
        return start + (int) Math.max(0, Math.min(offset, length));
    }
}
