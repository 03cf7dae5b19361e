package org.vireo.script.js.graal;

import org.graalvm.polyglot.Value;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/**
 * Turns a text's offsets into lines that count from 1 and columns that are string indexes plus 1, and back. It goes on
 * from the last position, so that many in order are quick, even on one long line.
 */
final class Positions {
    /** Up to so many lines are stepped over, rather than looked up. */
    private static final int NEAR_LINES = 8;

    private final Text text;
    private long line = 1;
    private long lineStart;
    private long column = 1;
    private long offset;

    Positions(Text text) {
        this.text = text;
    }

    static String string(Text text, long from, long to) {
        FileApi.requireModest(to - from);
        return text.string(from, to);
    }

    /** A column past its line stands for the line's end, and a line past the last for the text's. */
    long offsetOf(Argument position) {
        return offsetOf(
                position.member("line").integer(), position.member("column").integerOr(1));
    }

    long offsetOf(long wantedLine, long wantedColumn) {
        if (wantedLine < 1) {
            throw new EditorException("There is no line " + wantedLine);
        }
        if (wantedLine != line || wantedColumn < column) {
            goToLine(wantedLine);
        }
        while (column < wantedColumn && offset < text.length() && text.byteAt(offset) != '\n') {
            int codePoint = Chars.at(text, offset);
            if (column + Character.charCount(codePoint) > wantedColumn) {
                break;
            }
            column += Character.charCount(codePoint);
            offset += Utf8.length(codePoint);
        }
        return offset;
    }

    Span spanOf(Argument from, Argument to) {
        long start = offsetOf(from);
        long end = copy().offsetOf(to);
        if (end < start) {
            throw to.mustBe("at or after from");
        }
        return new Span(start, end);
    }

    Value positionOf(Sandbox sandbox, long wanted) {
        long start = text.lineStart(wanted);
        if (start != lineStart || wanted < offset || start == text.length()) {
            line = text.lineOf(wanted);
            lineStart = start;
            offset = start;
            column = 1;
        }
        column += string(text, offset, wanted).length();
        offset = wanted;
        return sandbox.record("line", line, "column", column);
    }

    /** For a look ahead, which must not lose this one's place. */
    Positions copy() {
        Positions copy = new Positions(text);
        copy.line = line;
        copy.lineStart = lineStart;
        copy.column = column;
        copy.offset = offset;
        return copy;
    }

    private void goToLine(long wanted) {
        if (wanted < line || wanted > line + NEAR_LINES) {
            lineStart = text.startOfLine(wanted);
        } else {
            for (long at = line; at < wanted && lineStart < text.length(); at++) {
                lineStart = Lines.next(text, lineStart);
            }
        }
        line = wanted;
        offset = lineStart;
        column = 1;
    }
}
