package org.vireo.folds;

import org.vireo.api.buffer.Anchor;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Some whole lines of a buffer as they are just now, and what they carry. */
record Stretch<T>(Anchor<T> anchor, Span lines) {
    static <T> Stretch<T> of(Anchor<T> anchor) {
        return new Stretch<>(anchor, anchor.span().orElseThrow());
    }

    T value() {
        return anchor.value();
    }

    long from() {
        return lines.from();
    }

    long to() {
        return lines.to();
    }

    boolean holds(Span other) {
        return from() <= other.from() && other.to() <= to();
    }

    /** Its line numbers, as ex writes a range. */
    String range(Text text) {
        return text.lineOf(from()) + "," + text.lineOf(to() - 1);
    }
}
