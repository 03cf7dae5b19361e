package org.vireo.typeset;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.typeset.Document.Setting;

/** Gathers the blocks of the page, or of one cell of a table. */
final class Flow {
    private final List<Block> blocks = new ArrayList<>();
    private Block.@Nullable Paragraph open;
    private Setting setting = Setting.FILLED;
    private int left;
    private int first;
    private boolean gapWanted;
    private boolean afterEmptyRow = true;

    List<Block> blocks() {
        return blocks;
    }

    Block.@Nullable Paragraph open() {
        return open;
    }

    boolean isVerbatim() {
        return setting == Setting.VERBATIM;
    }

    int left() {
        return left;
    }

    /** The open paragraph, or else a new one. */
    Block.Paragraph paragraph(int offset) {
        if (open == null) {
            int start = first;
            Block.Paragraph started = new Block.Paragraph(takeGap(), left, start, setting, offset);
            blocks.add(started);
            open = started;
        }
        return open;
    }

    /** Ends the row for a block that is about to be added, and tells whether an empty row comes before that. */
    boolean takeGap() {
        boolean spaced = gapWanted && !afterEmptyRow;
        open = null;
        gapWanted = false;
        afterEmptyRow = false;
        first = left;
        return spaced;
    }

    void endRow() {
        open = null;
    }

    void endEmptyRow() {
        open = null;
        afterEmptyRow = true;
    }

    void gap() {
        open = null;
        gapWanted = true;
    }

    void indent(int newLeft, int newFirst) {
        open = null;
        left = newLeft;
        first = newFirst;
    }

    /** With no label to end, the first row simply starts where the others do. */
    void skipLabel() {
        first = left;
    }

    void set(Setting newSetting) {
        open = null;
        setting = newSetting;
    }
}
