package org.vireo.typeset;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Page;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;

/** A manuscript set to a page's width. Blocks are set when they are asked for, and the latest are kept. */
final class SetPage {
    private static final int BLOCKS_KEPT = 1000;

    private final Manuscript manuscript;
    private final List<Block> blocks;
    private final Text source;
    private final Compositor compositor;
    private final Page page;
    private final Map<Integer, List<Line>> kept = new HashMap<>();
    private long lastSought = -1;
    private Spot lastFound = new Spot(0, 0, 0, 0);

    /** Where an offset is shown, and the offset of what is shown there. */
    record Spot(int block, int row, int column, long offset) {}

    SetPage(Manuscript manuscript, Page page, CursorReveal focus) {
        this.manuscript = manuscript;
        this.page = page;
        blocks = manuscript.blocks();
        source = manuscript.source();
        compositor = new Compositor(source, page, focus);
    }

    Manuscript manuscript() {
        return manuscript;
    }

    CursorReveal focus() {
        return compositor.focus();
    }

    int blockCount() {
        return blocks.size();
    }

    List<Line> lines(int block) {
        if (kept.size() > BLOCKS_KEPT) {
            kept.clear();
        }
        return kept.computeIfAbsent(
                block, index -> compositor.set(blocks.get(index), Math.max(1, page.width()), page.wraps()));
    }

    /** Where an offset is shown or, if it is hidden, the nearest thing that is. */
    Spot find(long offset) {
        if (offset != lastSought) {
            lastFound = search(offset).best();
            lastSought = offset;
        }
        return lastFound;
    }

    /** The first offset from this one on that is shown, or else the last before it. */
    long shownFrom(long offset) {
        Nearest nearest = search(offset);
        return (nearest.after == null ? nearest.best() : nearest.after).offset();
    }

    private Nearest search(long offset) {
        Nearest nearest = new Nearest(offset);
        int before = -1;
        int after = -1;
        // Offsets may go back, as when a macro shows its body, so any number of blocks may reach over this one.
        for (int index = 0; index < blocks.size() && !nearest.isExact(); index++) {
            Block block = blocks.get(index);
            if (block.to <= offset) {
                before = before < 0 || block.to >= blocks.get(before).to ? index : before;
            } else if (block.from > offset) {
                after = after < 0 || block.from < blocks.get(after).from ? index : after;
            } else if (mayShow(block, offset)) {
                nearest.consider(index);
            }
        }
        if (before >= 0 && !nearest.isExact()) {
            nearest.consider(before);
        }
        if (after >= 0 && !nearest.isExact()) {
            nearest.consider(after);
        }
        return nearest;
    }

    /** Rules out, without setting it, a paragraph that only reaches over an offset on its way to a distant piece. */
    private boolean mayShow(Block block, long offset) {
        return !(block instanceof Block.Paragraph paragraph)
                || paragraph.to - offset <= Nearest.NEAR
                || paragraph.pieces.stream()
                        .anyMatch(piece -> piece.from() - Nearest.NEAR <= offset && offset < piece.to() + Nearest.NEAR);
    }

    /** The shown things that are closest to an offset, on either side. */
    private final class Nearest {
        static final int NEAR = 256;

        private final long sought;
        private @Nullable Spot before;
        private @Nullable Spot after;

        Nearest(long sought) {
            this.sought = sought;
        }

        boolean isExact() {
            return after != null && after.offset() == sought;
        }

        void consider(int block) {
            List<Line> lines = lines(block);
            for (int row = 0; row < lines.size() && !isExact(); row++) {
                Line line = lines.get(row);
                int column = 0;
                for (Cell cell : line.cells) {
                    if (!Line.isDecoration(cell)) {
                        consider(block, row, column, cell.offset());
                    }
                    column += cell.width();
                }
                if (line.restful) {
                    consider(block, row, 0, line.offset);
                }
            }
        }

        /** Hidden source belongs with the text that it touches, and otherwise with what follows. */
        Spot best() {
            if (after == null) {
                return before == null ? new Spot(0, 0, 0, 0) : before;
            }
            return before != null && !isExact() && trails(before.offset(), after.offset()) ? before : after;
        }

        private boolean trails(long previous, long next) {
            long touching = Chars.next(source, previous);
            boolean endsLine = source.byteAt(touching - 1) == '\n';
            return !endsLine
                    && (sought <= touching || (source.lineEnd(previous) >= sought && source.lineEnd(sought) < next));
        }

        private void consider(int block, int row, int column, long offset) {
            if (offset >= sought && (after == null || offset < after.offset())) {
                after = new Spot(block, row, column, offset);
            } else if (offset < sought && (before == null || offset >= before.offset())) {
                before = new Spot(block, row, column, offset);
            }
        }
    }
}
