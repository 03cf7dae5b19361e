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
    public long lineStart(long offset) {
        long at = Math.min(offset, length);
        while (byteAt(at - 1) != '\n') {
            at--;
        }
        return at;
    }

    @Override
    public long lineEnd(long offset) {
        long at = Math.min(offset, length);
        while (byteAt(at) != '\n') {
            at++;
        }
        return at;
    }

    @Override
    public long lineCount() {
        return lineOf(length) - 1;
    }

    @Override
    public long lineOf(long offset) {
        long line = 1;
        for (int at = 0; at < offset && at < length; at++) {
            line += bytes[start + at] == '\n' ? 1 : 0;
        }
        return line;
    }

    @Override
    public long startOfLine(long line) {
        long at = 0;
        for (long passed = 1; passed < line && at < length; passed++) {
            at = lineEnd(at) + 1;
        }
        return Math.min(at, length);
    }
}
