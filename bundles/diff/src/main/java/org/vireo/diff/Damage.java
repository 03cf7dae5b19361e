package org.vireo.diff;

import org.vireo.api.text.Change;
import org.vireo.api.text.Text;

/** How much of a text some changes have left alone: so many bytes at its start, and so many at its end. */
record Damage(long head, long tail) {
    static final Damage WHOLE = new Damage(0, 0);

    static Damage of(Change change, Text after) {
        return new Damage(change.at(), Math.max(0, after.length() - change.newEnd()));
    }

    Damage and(Damage other) {
        return new Damage(Math.min(head, other.head), Math.min(tail, other.tail));
    }
}
