package org.vireo.ex.command;

import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Prints lines, plain, numbered or with their tabs and ends shown. */
public record Printer(ExCall call, boolean numbered, boolean listed) {
    /** A printer for the flags {@code #} and {@code l}, and the options that mean the same. */
    public static Printer of(ExCall call, String flags) {
        Settings settings = call.window().settings();
        return new Printer(
                call,
                flags.contains("#") || settings.get(OptionKeys.NUMBER),
                flags.contains("l") || settings.get(OptionKeys.LIST));
    }

    /** Prints some lines, and makes the last of them the current one. */
    public void print(Span lines) {
        Text text = call.buffer().text();
        if (text.isEmpty()) {
            throw new EditorException("The buffer is empty");
        }
        long number = numbered ? text.lineOf(lines.from()) : 0;
        for (long line = lines.from(); line < lines.to(); line = Lines.next(text, line)) {
            call.editor().cancellation().check();
            call.get(Messages.class).print((numbered ? String.format("%6d  ", number++) : "") + shown(text, line));
        }
        call.goToLineAt(lines.to() - 1);
    }

    public void printCurrentLine() {
        Text text = call.buffer().text();
        long cursor = call.window().cursor();
        if (!text.isEmpty()) {
            print(new Span(text.lineStart(cursor), Lines.next(text, cursor)));
        }
    }

    private String shown(Text text, long line) {
        if (listed) {
            return Glyphs.printable(Lines.string(text, line)) + "$";
        }
        Columns columns = new Columns(call.window().settings().get(OptionKeys.TABSTOP));
        StringBuilder shown = new StringBuilder();
        long column = 0;
        long done = line;
        long at = line;
        for (; text.byteAt(at) != '\n'; at = Chars.next(text, at)) {
            int width = columns.width(text, at, column);
            column += width;
            if (text.byteAt(at) == '\t') {
                shown.append(text.string(done, at)).append(" ".repeat(width));
                done = at + 1;
            }
        }
        return Glyphs.printable(shown.append(text.string(done, at)).toString());
    }
}
