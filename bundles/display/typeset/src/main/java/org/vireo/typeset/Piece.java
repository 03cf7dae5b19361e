package org.vireo.typeset;

/**
 * A part of a paragraph.
 *
 * @param to for a piece that is not source, one more than {@code from}
 * @param inserted what is shown in place of the source
 */
record Piece(Kind kind, int from, int to, String face, String inserted) {
    enum Kind {
        SOURCE,
        INSERTED,
        MARKUP,
        LABEL_END
    }

    static Piece markup(int from, int to) {
        return new Piece(Kind.MARKUP, from, to, "markup", "");
    }
}
