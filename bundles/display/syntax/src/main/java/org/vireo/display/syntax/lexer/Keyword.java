package org.vireo.display.syntax.lexer;

import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Utf8;

/** A word or some marks that a description names. Several of its lines may each say something of one keyword. */
public final class Keyword {
    private static final int ANYWHERE = -1;
    private static final int FIRST_IN_LINE = 0;

    private final byte[] spelling;
    private @Nullable String face;
    private @Nullable Region comment;
    private int column = ANYWHERE;
    private boolean preferred;
    private boolean prefix;
    private Expectation allows = Expectation.NOTHING;

    Keyword(String written) {
        spelling = Utf8.encode(written);
    }

    public void setFace(String own) {
        face = own;
        comment = comment == null ? null : Region.restOfLine(own);
    }

    /** Makes it start a comment that runs to the line's end. */
    public void makeComment() {
        comment = Region.restOfLine(face == null ? "comment" : face);
        prefix |= !Character.isLetterOrDigit(spelling[spelling.length - 1]);
    }

    /** Lets letters follow it. */
    public void makePrefix() {
        prefix = true;
    }

    /** Confines it to a column, from 1; or, given 0, to being the first thing in its line. */
    public void anchor(int only, boolean triedFirst) {
        column = only;
        preferred = triedFirst;
    }

    public boolean isAnchored() {
        return column != ANYWHERE;
    }

    public void allow(Expectation next) {
        allows = next;
    }

    int length() {
        return spelling.length;
    }

    int byteAt(int index) {
        return spelling[index] & 0xff;
    }

    String face() {
        return comment != null ? comment.face() : face == null ? "keyword" : face;
    }

    @Nullable
    Region comment() {
        return comment;
    }

    Expectation allows() {
        return allows;
    }

    boolean isPreferred() {
        return preferred;
    }

    /** Whether it counts where its spelling was found, at the start of a word that ends at {@code wordEnd}. */
    boolean fits(Piece piece, int at, int wordEnd) {
        if (!prefix && at + spelling.length < wordEnd) {
            return false;
        }
        return column == ANYWHERE
                || (column == FIRST_IN_LINE ? piece.isIndentBefore(at) : piece.isInColumn(at, column));
    }
}
