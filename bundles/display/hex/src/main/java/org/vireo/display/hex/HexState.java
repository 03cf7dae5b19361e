package org.vireo.display.hex;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What the mode remembers in one editor, since layouts come and go. */
final class HexState {
    /** Whether the cursor is among the digits, rather than in the text pane. */
    boolean inDigits;

    /** Whether the first digit of a byte has been typed. */
    boolean halfTyped;

    /** Whether the cursor stands for the place after the last byte, where a window's cannot go. */
    boolean pastEnd;

    /** What dot repeats, if the last change was this mode's. */
    @Nullable
    Change lastChange;

    /** What {@code n} repeats, if the last search was for bytes. */
    @Nullable
    ByteSearch lastSearch;

    /** An edit at the cursor, which dot may give another count. */
    record Change(long count, BiConsumer<Bytes, Long> edit) {}
}
