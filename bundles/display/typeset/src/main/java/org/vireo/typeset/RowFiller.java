package org.vireo.typeset;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Cell;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Document.Setting;

/** Sets one paragraph in rows of a width. */
final class RowFiller extends Filler {
    private final Block.Paragraph paragraph;
    private final int width;
    private final boolean cutsWords;
    private final int left;
    private final List<Line> lines = new ArrayList<>();
    private final List<Cell> word = new ArrayList<>();
    private int wordWidth;
    private @Nullable Cell blank;
    private Line line;
    /** The column at which the next word goes if it is the first of its row, or the first after a label. */
    private int start;

    private boolean atStart = true;
    private int columnsSet;

    /** @param cutsWords whether a word that is wider than a row is cut, rather than left to stick out */
    RowFiller(Compositor compositor, Block.Paragraph paragraph, int width, boolean cutsWords) {
        super(compositor);
        this.paragraph = paragraph;
        this.width = width;
        this.cutsWords = cutsWords;
        left = Compositor.clampIndent(paragraph.left, width);
        int hang = paragraph.left - paragraph.first;
        start = hang > 0 ? Math.max(0, left - hang) : Compositor.clampIndent(paragraph.first, width);
        line = new Line(paragraph.offset);
    }

    List<Line> set() {
        read(paragraph);
        mayBreak();
        if (lines.isEmpty() || line.width() > 0) {
            endLine();
        }
        return lines;
    }

    @Override
    void character(Text text, int index, int offset, String face) {
        int before = word.size();
        Cell.addCharacter(word, text, index, face);
        for (int i = before; i < word.size(); i++) {
            Cell cell = word.get(i);
            if (cell.offset() != offset) {
                word.set(i, new Cell(cell.glyph(), cell.width(), cell.face(), offset));
            }
            wordWidth += cell.width();
        }
    }

    @Override
    void hardBlank(int offset, String face) {
        word.add(Cell.of(' ', face, offset));
        wordWidth++;
    }

    @Override
    void softBlank(int offset, String face) {
        mayBreak();
        if (blank == null && !atStart) {
            blank = Cell.of(' ', face, offset);
        }
    }

    @Override
    void mayBreak() {
        if (word.isEmpty()) {
            return;
        }
        if (!atStart && line.width() + (blank == null ? 0 : 1) + wordWidth > width) {
            endLine();
        }
        if (blank != null) {
            line.add(blank);
            blank = null;
        }
        for (Cell cell : word) {
            if (cutsWords && !atStart && line.width() + cell.width() > width) {
                endLine();
            }
            if (atStart) {
                line.offset = line.width() == 0 ? cell.offset() : line.offset;
                line.padTo(start, cell.offset());
                atStart = false;
            }
            line.add(cell);
        }
        columnsSet += wordWidth;
        word.clear();
        wordWidth = 0;
    }

    @Override
    void endLabel() {
        mayBreak();
        if (line.width() > 0 && line.width() >= left) {
            endLine();
        }
        blank = null;
        start = left;
        atStart = true;
        columnsSet = 0;
    }

    @Override
    int column() {
        return columnsSet + wordWidth;
    }

    private void endLine() {
        int spare = line.width() == 0 ? 0 : width - line.width();
        line.shift(paragraph.setting == Setting.RIGHT ? spare : paragraph.setting == Setting.CENTRED ? spare / 2 : 0);
        line.restful = line.width() == 0;
        lines.add(line);
        line = new Line(line.offset);
        blank = null;
        start = left;
        atStart = true;
    }
}
