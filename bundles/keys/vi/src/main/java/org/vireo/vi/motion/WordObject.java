package org.vireo.vi.motion;

import java.util.Optional;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;

/** {@code iw} and {@code aw}. For the first, a run of blanks counts as a word; the second takes blanks along. */
final class WordObject {
    private final Move move;
    private final Text text;
    private final boolean around;
    private final boolean big;

    WordObject(Move move, boolean around, boolean big) {
        this.move = move;
        this.text = move.text();
        this.around = around;
        this.big = big;
    }

    Optional<Bounds> find() {
        long anchor = move.selection().map(Selection::anchor).orElse(move.at());
        if (anchor > move.at()) {
            return backward(anchor);
        }
        boolean extending = anchor < move.at();
        long start = extending
                ? anchor
                : move.boundaries().wordAround(text, move.at(), big).from();
        long end = move.at();
        boolean inclusive = true;
        for (long index = 0; index < move.count(); index++) {
            boolean first = index == 0 && !extending;
            long from = first ? start : following(end);
            if (from >= text.length()) {
                return Optional.empty();
            }
            if (isBlank(from) == around) {
                end = wordEnd(from);
                inclusive = true;
                if (end >= text.length() - 1) {
                    return Optional.empty();
                }
            } else {
                long next = WordMotions.nextWithinLine(move, from, big);
                inclusive = first || text.byteAt(next - 1) != '\n';
                end = inclusive ? Lines.onCharacter(text, next - 1) : next;
            }
        }
        if (around && !extending && !isBlank(start) && (!isBlank(end) || !inclusive)) {
            start = withBlanksBefore(start);
        }
        return Bounds.of(
                start, inclusive || move.selection().isPresent() ? Target.inclusive(end) : Target.exclusive(end));
    }

    private Optional<Bounds> backward(long anchor) {
        long at = move.at();
        for (long left = move.count(); left > 0; left--) {
            if (at == 0) {
                return Optional.empty();
            }
            at = Lines.onCharacter(text, at - 1);
            boolean startedBlank = isBlank(at);
            at = around && startedBlank
                    ? move.boundaries().previousWord(text, at, big)
                    : move.boundaries().wordAround(text, at, big).from();
            at = around && !startedBlank ? Chars.skipBlanksBack(text, at) : at;
        }
        return Bounds.of(anchor, Target.inclusive(at));
    }

    private long following(long at) {
        long next = Chars.next(text, at);
        return text.byteAt(next) == '\n' && !Lines.isEmpty(text, next) ? next + 1 : next;
    }

    /** The end of the word here or after these blanks, unless an empty line comes first. */
    private long wordEnd(long from) {
        long at = from;
        while (isBlank(at) && at < text.length() - 1 && (at == from || !Lines.isEmpty(text, at))) {
            at = Chars.next(text, at);
        }
        return isBlank(at) ? at : WordMotions.endOfThisWord(move, at, big);
    }

    /** An indent is not taken. */
    private long withBlanksBefore(long start) {
        long at = Chars.skipBlanksBack(text, start);
        return text.byteAt(at - 1) == '\n' ? start : at;
    }

    private boolean isBlank(long at) {
        return move.boundaries().wordClass(Chars.at(text, at), big) == 0;
    }
}
