package org.vireo.typeset;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.typeset.Document.Setting;

/** A part of a document that can be set without the rest. It gives at least one row. */
abstract sealed class Block {
    /** Whether an empty row comes first. */
    final boolean spaced;

    final int left;
    /** The least and the past-the-greatest offset of what it holds. */
    int from = Integer.MAX_VALUE;

    int to;

    private Block(boolean spaced, int left) {
        this.spaced = spaced;
        this.left = left;
    }

    final void cover(int start, int end) {
        from = Math.min(from, start);
        to = Math.max(to, end);
    }

    /** Text up to a forced end of row. */
    static final class Paragraph extends Block {
        final int first;
        final Setting setting;
        final List<Piece> pieces = new ArrayList<>();
        /** The offset that it stands for if it shows nothing. */
        final int offset;

        Paragraph(boolean spaced, int left, int first, Setting setting, int offset) {
            super(spaced, left);
            this.first = first;
            this.setting = setting;
            this.offset = offset;
            cover(offset, offset + 1);
        }

        void add(Piece piece) {
            pieces.add(piece);
            cover(piece.from(), piece.to());
        }
    }

    /** A line across. */
    static final class Rule extends Block {
        final Piece source;

        Rule(boolean spaced, int left, Piece source) {
            super(spaced, left);
            this.source = source;
            cover(source.from(), source.to());
        }
    }

    /** Rows of a table that no cell reaches into or out of. */
    static final class Band extends Block {
        final Table table;
        final int firstRow;
        final int endRow;

        Band(boolean spaced, int left, Table table, int firstRow, int endRow) {
            super(spaced, left);
            this.table = table;
            this.firstRow = firstRow;
            this.endRow = endRow;
        }
    }
}
