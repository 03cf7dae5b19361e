package org.vireo.arrange;

import java.util.function.LongUnaryOperator;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Editing;
import org.vireo.api.ex.ExCall;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** {@code :left}, {@code :right} and {@code :center}, which change only indents. */
final class Alignment {
    private static final int USUAL_WIDTH = 80;

    private final ExCall call;
    private final Text text;
    private final Columns columns;

    private Alignment(ExCall call) {
        this.call = call;
        text = call.buffer().text();
        columns = new Columns(call.buffer().settings().get(OptionKeys.TABSTOP));
    }

    static void left(ExCall call) {
        long indent = numberIn(call);
        new Alignment(call).indent(true, line -> indent);
    }

    static void center(ExCall call) {
        Alignment lines = new Alignment(call);
        long width = widthFor(call);
        lines.indent(false, line -> (width - lines.lengthOf(line)) / 2);
    }

    static void right(ExCall call) {
        Alignment lines = new Alignment(call);
        long width = widthFor(call);
        lines.indent(false, line -> lines.widestIndent(line, width));
    }

    private static long numberIn(ExCall call) {
        if (!call.argument().matches("[0-9]{0,6}")) {
            throw new EditorException("Not a number of columns: " + call.argument());
        }
        return call.argument().isEmpty() ? 0 : Long.parseLong(call.argument());
    }

    private static long widthFor(ExCall call) {
        long given = numberIn(call);
        long width = given > 0 ? given : call.buffer().settings().get(OptionKeys.TEXTWIDTH);
        return width > 0 ? width : USUAL_WIDTH;
    }

    private void indent(boolean blankLinesToo, LongUnaryOperator indentOf) {
        Buffer buffer = call.buffer();
        buffer.requireModifiable();
        buffer.history().touch();
        Editing editing = call.get(Editing.class);
        Span lines = call.lines();
        try (Buffer.Batch batch = buffer.batch()) {
            for (long line = lines.from(); line < lines.to(); line = Lines.next(text, line)) {
                call.editor().cancellation().check(line - lines.from(), lines.to() - lines.from());
                if (blankLinesToo || !Lines.isBlank(text, line)) {
                    Text blanks = Text.of(editing.fill(buffer, 0, Math.max(0, indentOf.applyAsLong(line))));
                    long end = Lines.indentEnd(text, line);
                    if (!blanks.isSameAs(text.slice(line, end))) {
                        batch.replace(line, end, blanks);
                    }
                }
            }
        }
        if (!buffer.text().equals(text)) {
            buffer.marks().set('.', lines.from());
        }
        call.goToLineAt(call.window().cursor());
    }

    /** The columns that a line's text takes where it is now. */
    private long lengthOf(long line) {
        long indent = columns.of(text, Lines.indentEnd(text, line));
        return endWith(line, indent) - indent;
    }

    /** A tab within the text makes its length depend on the indent, but its end never goes left as that grows. */
    private long widestIndent(long line, long width) {
        long fits = width - lengthOf(line);
        while (fits > 0 && endWith(line, fits) > width) {
            fits--;
        }
        while (fits > 0 && endWith(line, fits + 1) <= width) {
            fits++;
        }
        return fits;
    }

    /** The column at which a line's text would end, given an indent. */
    private long endWith(long line, long indent) {
        long end = Chars.skipBlanksBack(text, text.lineEnd(line));
        long column = indent;
        for (long at = Lines.indentEnd(text, line); at < end; at = Chars.next(text, at)) {
            column += columns.width(text, at, column);
        }
        return column;
    }
}
