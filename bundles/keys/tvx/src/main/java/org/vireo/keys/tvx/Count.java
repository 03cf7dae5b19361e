package org.vireo.keys.tvx;

/** The number before a command, which is 1 unless one was given. */
record Count(long value, boolean given) {
    static final Count NONE = new Count(1, false);

    /** More than any text has of anything, and small enough to multiply by a page. */
    static final long MOST = 1_000_000_000_000L;

    Count negated() {
        return new Count(-value, given);
    }
}
