package org.vireo.diff;

import org.vireo.api.text.Change;
import org.vireo.api.text.Text;

/** How much of a text some changes have left alone: so many bytes at its start, and so many at its end. */
record UntouchedEnds(long head, long tail) {
    static final UntouchedEnds WHOLE = new UntouchedEnds(0, 0);

    static UntouchedEnds of(Change change, Text after) {
        return new UntouchedEnds(change.at(), Math.max(0, after.length() - change.newEnd()));
    }

    UntouchedEnds and(UntouchedEnds other) {
        return new UntouchedEnds(Math.min(head, other.head), Math.min(tail, other.tail));
    }
}
