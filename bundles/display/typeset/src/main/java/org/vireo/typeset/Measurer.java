package org.vireo.typeset;

import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;

/** Finds the extent of a paragraph without making its cells. */
final class Measurer extends Filler {
    private final Block.Paragraph paragraph;
    private int start;
    private int row;
    private int word;
    private boolean blank;
    private int least;
    private int most;

    Measurer(Compositor compositor, Block.Paragraph paragraph) {
        super(compositor);
        this.paragraph = paragraph;
        start = paragraph.first;
    }

    Extent measure() {
        read(paragraph);
        mayBreak();
        return new Extent(least, Math.max(least, most), most);
    }

    @Override
    void character(Text text, int index, int offset, String face) {
        word += Glyphs.width(text, index);
    }

    @Override
    void hardBlank(int offset, String face) {
        word++;
    }

    @Override
    void softBlank(int offset, String face) {
        mayBreak();
        blank = row > 0;
    }

    @Override
    void mayBreak() {
        if (word > 0) {
            least = Math.max(least, (row == 0 ? start : paragraph.left) + word);
            row += word + (blank ? 1 : 0);
            most = Math.max(most, start + row);
            word = 0;
            blank = false;
        }
    }

    @Override
    void endLabel() {
        mayBreak();
        start = paragraph.left;
        row = 0;
        blank = false;
    }

    @Override
    int column() {
        return row + word;
    }
}
