package org.vireo.vi.motion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;

/** Text between brackets, quotes or other marks. */
final class DelimitedObjects {
    private DelimitedObjects() {}

    /** The pair around the cursor or, with none, the next pair. A selection that fills one grows to the next out. */
    static Optional<Bounds> brackets(Move move, boolean around, char open, char close) {
        Text text = move.text();
        long anchor = move.selection().map(Selection::anchor).orElse(move.at());
        long first = Math.min(anchor, move.at());
        long last = Math.max(anchor, move.at());
        long from = first == last && open == '{' ? Math.max(first, Lines.indentEnd(text, first)) : first;
        OptionalLong opening = OptionalLong.of(first == last && text.byteAt(from) == open ? from + 1 : from);
        boolean outside = move.boundaries()
                .unmatched(text, opening.getAsLong(), open, close, false)
                .isEmpty();
        for (long left = move.count(); left > 0 && opening.isPresent(); left--) {
            opening = move.boundaries().unmatched(text, opening.getAsLong(), open, close, outside);
        }
        while (opening.isPresent()) {
            OptionalLong closing = move.boundaries().unmatched(text, opening.getAsLong(), close, open, true);
            if (closing.isEmpty()) {
                break;
            }
            Optional<Bounds> found = around
                    ? Bounds.of(opening.getAsLong(), Target.inclusive(closing.getAsLong()))
                    : inside(move, opening.getAsLong(), closing.getAsLong());
            if (around
                    || first == last
                    || found.get().start() < first
                    || found.get().end().offset() > last) {
                return found;
            }
            opening = move.boundaries().unmatched(text, opening.getAsLong(), open, close, false);
        }
        return Optional.empty();
    }

    /** A bracket at the end or the start of its line leaves that line out. */
    private static Optional<Bounds> inside(Move move, long opening, long closing) {
        Text text = move.text();
        long start = opening + (text.byteAt(opening + 1) == '\n' ? 2 : 1);
        long end = Math.max(start, Lines.indentEnd(text, closing) == closing ? text.lineStart(closing) : closing);
        if (move.selection().isPresent() && (end > start || (start > opening + 1 && closing > start))) {
            return Bounds.of(start, Target.inclusive(Chars.previous(text, end)));
        }
        return Bounds.of(start, Target.exclusive(end));
    }

    static Optional<Bounds> quoted(Move move, boolean around, int quote) {
        Text text = move.text();
        List<Long> quotes = new ArrayList<>();
        for (long at = text.lineStart(move.at()); text.byteAt(at) != '\n'; at++) {
            if (text.byteAt(at) == quote) {
                quotes.add(at);
            }
            at += text.byteAt(at) == '\\' && text.byteAt(at + 1) != '\n' ? 1 : 0;
        }
        int found = Collections.binarySearch(quotes, move.at());
        // On a quote, only counting from the line's start tells whether it opens or closes.
        int index = found >= 0 ? found - found % 2 : Math.max(0, -found - 2);
        if (index + 1 >= quotes.size()) {
            return Optional.empty();
        }
        long start = quotes.get(index);
        long end = quotes.get(index + 1) + 1;
        if (!around) {
            return move.count() > 1 ? Bounds.exactly(start, end) : Bounds.exactly(start + 1, end - 1);
        }
        return Chars.isBlank(text.byteAt(end))
                ? Bounds.exactly(start, Chars.skipBlanks(text, end))
                : Bounds.exactly(Chars.skipBlanksBack(text, start), end);
    }

    /** Elvis's field between two of a mark, or a mark and an end of the line. With {@code a}, one mark goes too. */
    static Optional<Bounds> field(Move move, boolean around, int mark) {
        Text text = move.text();
        long start = move.at();
        long end = move.at();
        while (text.byteAt(start - 1) != mark && text.byteAt(start - 1) != '\n') {
            start--;
        }
        while (text.byteAt(end) != mark && text.byteAt(end) != '\n') {
            end++;
        }
        if (around && text.byteAt(end) == mark) {
            return Bounds.exactly(start, end + 1);
        }
        return Bounds.exactly(around && text.byteAt(start - 1) == mark ? start - 1 : start, end);
    }
}
