package org.vireo.api.display;

import org.vireo.api.text.Text;

/** Lays text out a row at a time, so that only what is visible is ever worked on. */
public interface Layout {
    /** The row that starts at an offset. */
    Row row(Text text, long start);

    /** Where the row that shows an offset starts. */
    long rowStart(Text text, long offset);

    /** The column of an offset in a line that is not wrapped, for scrolling sideways. */
    long column(Text text, long offset);

    /** Hears that the text has changed from an offset on, so as to forget what it knew of that. */
    default void forgetFrom(long offset) {}
}
