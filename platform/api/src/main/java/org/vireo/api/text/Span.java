package org.vireo.api.text;

/** The bytes from one offset up to, but not including, another. */
public record Span(long from, long to) {
    public boolean contains(long offset) {
        return offset >= from && offset < to;
    }

    public boolean isEmpty() {
        return from == to;
    }
}
