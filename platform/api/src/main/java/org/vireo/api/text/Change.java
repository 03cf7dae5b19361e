package org.vireo.api.text;

import java.util.OptionalLong;

/** The only way that a buffer's text alters. Undo, marks and layouts all consume it. */
public record Change(long at, Text removed, Text inserted) {
    public Change inverse() {
        return new Change(at, inserted, removed);
    }

    /** Where the removed text ended, in the old text. */
    public long oldEnd() {
        return at + removed.length();
    }

    /** Where the inserted text ends, in the new text. */
    public long newEnd() {
        return at + inserted.length();
    }

    public long growth() {
        return inserted.length() - removed.length();
    }

    /** Where the byte at an offset went; empty if it was removed. */
    public OptionalLong map(long offset) {
        if (offset < at) {
            return OptionalLong.of(offset);
        }
        return offset < oldEnd() ? OptionalLong.empty() : OptionalLong.of(offset + growth());
    }
}
