package org.vireo.typeset;

import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.typeset.Document;

/** Cuts a paragraph into characters and the places between them where a row may break. */
abstract class Filler {
    private static final int NO_BREAK_SPACE = 0xA0;
    private static final int ZERO_WIDTH_SPACE = 0x200B;
    /** Soft hyphen, marks of direction, word joiner and byte-order mark: hints that a page does not show. */
    private static final String INVISIBLE = "\u00ad\u200e\u200f\u2060\ufeff";
    /** Wide punctuation that may not start a row. */
    private static final String CLOSING = "、。，．：；！？）」』】》〉ー";

    private final Compositor compositor;
    private boolean afterWide;

    Filler(Compositor compositor) {
        this.compositor = compositor;
    }

    static boolean isBlank(int codePoint) {
        return codePoint == ' ' || codePoint == '\n' || codePoint == '\t' || codePoint == '\r';
    }

    /** Takes the character at an index of some text, which is to be shown as it is. */
    abstract void character(Text text, int index, int offset, String face);

    /** Takes a blank that is part of a word. */
    abstract void hardBlank(int offset, String face);

    /** Takes a blank that merges with its neighbours, and vanishes at the end of a row. */
    abstract void softBlank(int offset, String face);

    abstract void mayBreak();

    abstract void endLabel();

    /** How many columns there are from the indent to the next character. */
    abstract int column();

    final void read(Block.Paragraph paragraph) {
        boolean verbatim = paragraph.setting == Document.Setting.VERBATIM;
        for (Piece piece : paragraph.pieces) {
            if (piece.kind() == Piece.Kind.LABEL_END) {
                endLabel();
            } else if (piece.kind() == Piece.Kind.INSERTED) {
                Text inserted = Text.of(piece.inserted());
                read(inserted, 0, (int) inserted.length(), piece, verbatim);
            } else if (piece.kind() == Piece.Kind.SOURCE || compositor.reveals(piece)) {
                read(compositor.source(), piece.from(), piece.to(), piece, verbatim);
            }
        }
    }

    private void read(Text text, int from, int to, Piece piece, boolean verbatim) {
        boolean inserted = piece.kind() == Piece.Kind.INSERTED;
        String face = piece.face();
        for (int at = from; at < to; ) {
            int codePoint = Chars.at(text, at);
            int offset = inserted ? piece.from() : at;
            if (codePoint > ' ' && codePoint < 0x7f && !afterWide) {
                character(text, at, offset, face);
            } else if (verbatim && codePoint == '\t') {
                for (long left = compositor.tabs().after(column()) - column(); left > 0; left--) {
                    hardBlank(offset, face);
                }
            } else if (isBlank(codePoint) && !verbatim) {
                blank(offset, face, !inserted && compositor.focus().typed().contains(at));
            } else if (codePoint == NO_BREAK_SPACE || codePoint == '\n') {
                hardBlank(offset, face);
            } else if (codePoint == ZERO_WIDTH_SPACE && (inserted || !verbatim)) {
                mayBreak();
            } else if (INVISIBLE.indexOf(codePoint) < 0 || verbatim || compositor.isListing()) {
                boolean wide = !Glyphs.isEscaped(codePoint) && Glyphs.width(codePoint) == 2;
                if ((wide || afterWide)
                        && !verbatim
                        && Character.isLetterOrDigit(codePoint)
                        && CLOSING.indexOf(codePoint) < 0) {
                    mayBreak();
                }
                afterWide = wide;
                character(text, at, offset, face);
            }
            // A mark after a blank has no letter to sit on, so it gets a cell of its own.
            at = codePoint <= ' ' || codePoint == NO_BREAK_SPACE
                    ? at + Utf8.length(codePoint)
                    : (int) Chars.next(text, at);
        }
    }

    private void blank(int offset, String face, boolean justTyped) {
        afterWide = false;
        if (justTyped) {
            hardBlank(offset, face);
            mayBreak();
        } else {
            softBlank(offset, face);
        }
    }
}
