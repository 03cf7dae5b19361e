package org.vireo.api.typeset;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes a document from its reader, in source order. Any sequence of calls is valid: what is left open is closed at
 * the end, and an end with no beginning is ignored.
 */
@ProviderType
public interface Document {
    /** Shows a part of the source. While filling, a run of blanks and newlines is one space, where a row may break. */
    void text(long from, long to, String face);

    /** Shows text that stands for the source at an offset, as an entity's character does. U+00A0 never breaks. */
    void insert(String text, long offset, String face);

    /** Hides a part of the source, unless {@code list} or {@code showmarkups} reveals it. */
    void markup(long from, long to);

    /** Ends the row, unless it is empty. */
    void endRow();

    /** Ends the row, even if it is empty. */
    void breakRow(long offset);

    /** Ends the row, and sees that there is one empty row before whatever follows. */
    void gap();

    /** Ends the row, and draws a line across. */
    void rule(long offset);

    /** Ends the row. Later ones start at column {@code left}, but the very next at {@code first}. */
    void indent(int left, int first);

    /** Ends a label that hangs left of the indent: what follows starts at the indent, on a new row if need be. */
    void endLabel();

    /** Ends the row, and chooses how later ones are set. */
    void setting(Setting setting);

    /** Makes what follows a link to a file, a {@code #name} or both; an empty target ends it. */
    void link(String target);

    /** Names the source at an offset, for links. */
    void anchor(String name, long offset);

    void title(String title);

    /** Starts a table at the indent. Tables nest. */
    void beginTable(boolean boxed);

    void beginTableRow();

    /** Starts a cell, which holds whatever comes before the next. Indents in it count from its edge. */
    void beginCell(int columns, int rows, long offset);

    void endTable();

    /** How text becomes rows. */
    enum Setting {
        FILLED,
        CENTRED,
        RIGHT,
        /** Blanks, tabs and newlines are kept. */
        VERBATIM
    }
}
