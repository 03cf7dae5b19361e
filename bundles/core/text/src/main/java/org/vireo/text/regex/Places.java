package org.vireo.text.regex;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.BufferFocus;
import org.vireo.api.core.Editor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** Tests offsets in one text against lines, columns, marks, the cursor and the selection, as they are now. */
final class Places {
    private final Editor editor;
    private final Text text;
    private final Map<Term.Place, LongPredicate> tests = new HashMap<>();

    /** The line last asked about, and a column in it: most questions are about the next character. */
    private long lineStart;

    private long lineEnd = -1;
    private long measured;
    private long column;

    Places(Editor editor, Text text) {
        this.editor = editor;
        this.text = text;
    }

    /** Asks the editor only when a pattern first needs to, so that no other pattern is bound to its thread. */
    LongPredicate test(Term.Place place) {
        return tests.computeIfAbsent(place, this::settle);
    }

    @SuppressWarnings("ReferenceEquality") // The cursor and the marks belong to one snapshot, not to all that equal it.
    private LongPredicate settle(Term.Place place) {
        BufferFocus focus = editor.service(BufferFocus.class);
        Buffer buffer = focus.buffer(editor);
        Columns columns = new Columns(buffer.settings().get(OptionKeys.TABSTOP));
        int side = place.side();
        boolean ofCursor = place.value() == Term.Place.CURSORS;
        if (text != buffer.text() && (ofCursor || "#'V".indexOf(place.kind()) >= 0)) {
            return Places::nowhere;
        }
        long cursor = focus.cursor(editor);
        return switch (place.kind()) {
            case '^' -> beside(0, 0, 0);
            case '$' -> offset -> offset >= text.length() - 1;
            case '#' -> beside(cursor, cursor, 0);
            case 'V' ->
                focus.selected(editor)
                        .map(selected -> within(selected, columns))
                        .orElse(Places::nowhere);
            case '\'' -> {
                OptionalLong mark = buffer.marks().get((char) place.value());
                yield mark.isEmpty() ? Places::nowhere : beside(mark.getAsLong(), mark.getAsLong(), side);
            }
            case 'l' -> {
                long start = ofCursor ? text.lineStart(cursor) : text.startOfLine(Math.max(1, place.value()));
                yield place.value() == 0
                        ? beside(-1, -1, side)
                        : beside(start, Math.max(start, Lines.next(text, start) - 1), side);
            }
            case 'c' -> {
                long wanted = ofCursor ? byteColumn(cursor) : place.value() - 1;
                yield offset -> Long.signum(byteColumn(offset) - wanted) == side;
            }
            default -> {
                long wanted = ofCursor ? screenColumn(cursor, columns) : place.value() - 1;
                yield offset -> Long.signum(screenColumn(offset, columns) - wanted) == side;
            }
        };
    }

    private static boolean nowhere(long offset) {
        return false;
    }

    private static LongPredicate beside(long first, long last, int side) {
        return offset -> (offset < first ? -1 : offset > last ? 1 : 0) == side;
    }

    private LongPredicate within(BufferFocus.Selected selected, Columns columns) {
        LongPredicate lines = beside(text.lineStart(selected.first()), text.lineEnd(selected.last()), 0);
        return switch (selected.shape()) {
            case CHARACTERS -> beside(selected.first(), selected.last(), 0);
            case LINES -> lines;
            case BLOCK -> {
                long left = Math.min(columns.of(text, selected.first()), columns.of(text, selected.last()));
                long right = selected.toLineEnds()
                        ? Long.MAX_VALUE
                        : Math.max(columns.lastOf(text, selected.first()), columns.lastOf(text, selected.last()));
                yield lines.and(
                        offset -> screenColumn(offset, columns) >= left && screenColumn(offset, columns) <= right);
            }
        };
    }

    private long byteColumn(long offset) {
        if (offset < lineStart || offset > lineEnd) {
            lineStart = text.lineStart(offset);
            lineEnd = text.lineEnd(offset);
            measured = lineStart;
            column = 0;
        }
        return offset - lineStart;
    }

    private long screenColumn(long offset, Columns columns) {
        byteColumn(offset);
        if (offset < measured) {
            measured = lineStart;
            column = 0;
        }
        for (; measured < offset; measured = Chars.next(text, measured)) {
            column += columns.width(text, measured, column);
        }
        return column;
    }
}
