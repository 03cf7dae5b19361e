package org.vireo.arrange;

import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Edits;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.window.Window;

/** {@code :retab}: writes runs of blanks afresh, so that the text keeps its columns under other tab stops. */
final class Retab {
    static final String INDENT_ONLY = "-indentonly";

    private final ExCall call;
    private final Text text;
    private final Columns old;
    private final TabStops stops;
    private final boolean indentOnly;
    private final boolean makesTabs;

    private Retab(ExCall call) {
        this.call = call;
        text = call.buffer().text();
        old = new Columns(call.buffer().settings().get(OptionKeys.TABSTOP));
        makesTabs = call.buffer().settings().get(OptionKeys.AUTOTAB);
        indentOnly = call.argument().startsWith(INDENT_ONLY);
        String widths =
                call.argument().substring(indentOnly ? INDENT_ONLY.length() : 0).strip();
        try {
            stops = widths.isEmpty() || widths.equals("0")
                    ? old.tabs()
                    : (TabStops) new OptionType.Stops().parse(widths);
        } catch (EditorException e) {
            throw new EditorException("A tab stop " + e.getMessage() + ": " + widths);
        }
    }

    static void run(ExCall call) {
        new Retab(call).apply();
    }

    private void apply() {
        Buffer buffer = call.buffer();
        Window window = call.window();
        buffer.requireModifiable();
        long cursor = window.cursor();
        long goal = window.goalColumn()
                .orElseGet(() -> text.byteAt(cursor) == '\t' ? old.lastOf(text, cursor) : old.of(text, cursor));
        // Everything is worked out first: half a text laid out for other stops would be of no use after a ^C.
        Span lines = call.lines();
        TextBuilder result = call.get(Buffers.class).newText();
        long first = -1;
        long copied = -1;
        for (long line = lines.from(); line < lines.to(); line = Lines.next(text, line)) {
            call.editor().cancellation().check(line - lines.from(), lines.to() - lines.from());
            Optional<Text> changed = retabbed(text.slice(line, Lines.next(text, line)));
            if (changed.isPresent()) {
                result.append(text.slice(first < 0 ? line : copied, line)).append(changed.get());
                first = first < 0 ? line : first;
                copied = Lines.next(text, line);
            }
        }
        if (first >= 0) {
            buffer.replace(first, copied, result.build());
        }
        if (!stops.equals(old.tabs())) {
            call.get(Options.class).assign(buffer.settings(), OptionKeys.TABSTOP, stops, false);
        }
        window.moveTo(
                Lines.onCharacter(buffer.text(), new Columns(stops).offsetAt(buffer.text(), window.cursor(), goal)));
        window.setGoalColumn(goal);
    }

    /** Empty if the line stays as it is. */
    private Optional<Text> retabbed(Text line) {
        Edits edits = new Edits(line, 0);
        long end = indentOnly ? Chars.skipBlanks(line, 0) : line.length() - 1;
        long column = 0;
        for (long at = 0; at < end; ) {
            long from = at;
            long fromColumn = column;
            boolean hasTab = false;
            for (; Chars.isBlank(line.byteAt(at)); at++) {
                hasTab |= line.byteAt(at) == '\t';
                column += old.width(line, at, column);
            }
            if (at == from) {
                column += old.width(line, at, column);
                at = Chars.next(line, at);
            } else if (hasTab || (call.bang() && at - from > 1)) {
                Text blanks = Text.of(stops.fill(fromColumn, column, makesTabs));
                if (hasTab ? !blanks.isSameAs(line.slice(from, at)) : blanks.length() < at - from) {
                    edits.replace(from, at);
                    edits.append(blanks);
                }
            }
        }
        int last = edits.count() - 1;
        return last < 0
                ? Optional.empty()
                : Optional.of(call.get(Buffers.class)
                        .newText()
                        .append(line.slice(0, edits.from(0)))
                        .append(edits.replacement(0, last))
                        .append(line.slice(edits.to(last), line.length()))
                        .build());
    }
}
