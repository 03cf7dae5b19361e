package org.vireo.typeset;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.vireo.api.display.Page;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Document;

/** Sets the blocks of one text, as they look for one place of the cursor. */
final class Compositor {
    /** Indents give way so as to leave text this many columns, or half of a narrower page. */
    private static final int ROOM_FOR_TEXT = 20;

    private final Text source;
    private final Page page;
    private final CursorReveal focus;
    private final boolean listing;
    private final TabStops tabs;
    private final IdentityHashMap<Table, ColumnWidths> measured = new IdentityHashMap<>();

    Compositor(Text source, Page page, CursorReveal focus) {
        this.source = source;
        this.page = page;
        this.focus = focus;
        listing = page.settings().get(OptionKeys.LIST);
        tabs = page.settings().get(OptionKeys.TABSTOP);
    }

    static int clampIndent(int indent, int width) {
        return Math.min(indent, Math.max(width - ROOM_FOR_TEXT, width / 2));
    }

    Text source() {
        return source;
    }

    CursorReveal focus() {
        return focus;
    }

    TabStops tabs() {
        return tabs;
    }

    boolean isListing() {
        return listing;
    }

    boolean reveals(Piece markup) {
        return listing || markup.from() == focus.markup();
    }

    /** @param confined whether nothing may stick out beyond the width */
    List<Line> set(Block block, int width, boolean confined) {
        page.editor().cancellation().check();
        List<Line> lines;
        if (block instanceof Block.Paragraph paragraph) {
            lines = new RowFiller(this, paragraph, width, confined).set();
        } else if (block instanceof Block.Band band) {
            lines = setBand(band, width, confined);
        } else {
            lines = setRule((Block.Rule) block, width);
        }
        if (block.spaced) {
            lines.add(0, new Line(lines.get(0).offset));
        }
        return lines;
    }

    List<Line> setAll(List<Block> blocks, int width) {
        List<Line> lines = new ArrayList<>();
        blocks.forEach(block -> lines.addAll(set(block, width, true)));
        return lines;
    }

    Extent measure(List<Block> blocks) {
        page.editor().cancellation().check();
        Extent extent = Extent.NOTHING;
        Table last = null;
        for (Block block : blocks) {
            if (block instanceof Block.Paragraph paragraph) {
                extent = extent.above(new Measurer(this, paragraph).measure());
            } else if (block instanceof Block.Band band && !band.table.equals(last)) {
                last = band.table;
                extent = extent.above(widthsOf(last).extent().plus(band.left));
            } else {
                extent = extent.above(new Extent(1, 1, 0).plus(block.left));
            }
        }
        return extent;
    }

    private List<Line> setRule(Block.Rule rule, int width) {
        int offset = rule.source.from();
        if (focus.markup() == offset) {
            Block.Paragraph revealed =
                    new Block.Paragraph(false, rule.left, rule.left, Document.Setting.FILLED, offset);
            revealed.add(rule.source);
            return set(revealed, width, true);
        }
        Line line = new Line(offset);
        line.restful = true;
        line.padTo(clampIndent(rule.left, width), offset);
        line.draw('─', width - line.width(), offset);
        return new ArrayList<>(List.of(line));
    }

    private List<Line> setBand(Block.Band band, int width, boolean confined) {
        int left = clampIndent(band.left, width);
        Optional<int[]> widths = widthsOf(band.table).share(width - left, confined);
        List<Line> lines = new ArrayList<>();
        if (widths.isPresent()) {
            lines = new BandPainter(this, band, widths.get()).paint();
        } else {
            for (Table.Slot slot : band.table.slots(band.firstRow, band.endRow)) {
                lines.addAll(setAll(slot.blocks(), width - left));
            }
        }
        if (lines.isEmpty()) {
            lines.add(new Line(band.from));
        }
        lines.forEach(line -> line.shift(line.width() == 0 ? 0 : left));
        return lines;
    }

    private ColumnWidths widthsOf(Table table) {
        ColumnWidths widths = measured.get(table);
        if (widths == null) {
            widths = new ColumnWidths(table, this);
            measured.put(table, widths);
        }
        return widths;
    }
}
