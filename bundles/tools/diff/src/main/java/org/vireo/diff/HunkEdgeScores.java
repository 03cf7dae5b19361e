package org.vireo.diff;

import java.util.function.IntUnaryOperator;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** For {@code indent-heuristic}: how awkward it is for a hunk to start or end just above each line of a text. */
record HunkEdgeScores(Text text, long firstLine) implements IntUnaryOperator {
    /** No place is better than another. */
    static final IntUnaryOperator EVEN = index -> 0;

    private static final int TAB_WIDTH = 8;
    private static final int DEEPEST = 200;

    /** A reader parts text at a blank line, and after it rather than before. Failing that, where it is least nested. */
    @Override
    public int applyAsInt(int index) {
        long start = text.startOfLine(firstLine + index + 1);
        if (start == text.length()) {
            return 0;
        }
        if (Lines.isBlank(text, start)) {
            return DEEPEST;
        }
        int indent = 0;
        for (long at = start; indent < DEEPEST && Chars.isBlank(text.byteAt(at)); at++) {
            indent += text.byteAt(at) == '\t' ? TAB_WIDTH : 1;
        }
        boolean afterBreak = start == 0 || Lines.isBlank(text, start - 1);
        return afterBreak ? indent : indent + TAB_WIDTH;
    }
}
