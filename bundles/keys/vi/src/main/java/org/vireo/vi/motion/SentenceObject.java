package org.vireo.vi.motion;

import java.util.Optional;
import java.util.OptionalLong;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;

/** {@code is} and {@code as}. The text is taken in pieces: sentences, and the gaps of blanks between them. */
final class SentenceObject {
    private final Move move;
    private final Text text;
    private final boolean around;
    private final long pieces;

    SentenceObject(Move move, boolean around) {
        this.move = move;
        this.around = around;
        text = move.text();
        pieces = around ? 2 * move.count() : move.count();
    }

    Optional<Bounds> find() {
        long anchor = move.selection().map(Selection::anchor).orElse(move.at());
        try {
            if (anchor == move.at()) {
                return own();
            }
            return extending(anchor, anchor < move.at() ? further() : earlier());
        } finally {
            move.leaveCursor(move.at());
        }
    }

    private Optional<Bounds> own() {
        long next = sentence(move.at(), 1);
        boolean inGap = next >= move.at() && gapBefore(next) <= move.at();
        long start = inGap ? gapBefore(move.at()) : sentence(next, -1);
        long left = inGap && !around ? pieces - 1 : pieces;
        long last = left == 0 ? previous(next) : lastOf(inGap ? next : start, left, true);
        if (around && inGap) {
            last = gapBefore(last);
            last = Chars.isBlank(text.byteAt(last)) ? previous(last) : last;
        } else if (around && !Chars.isBlank(text.byteAt(last))) {
            start = gapBefore(start);
        }
        if (move.selection().isEmpty()) {
            long end = following(last);
            return Bounds.of(start, end < text.length() ? Target.exclusive(end) : Target.inclusive(last));
        }
        // A piece of one character would leave the selection as it is, so it grows by the next.
        return start == last
                ? extending(move.at(), lastOf(start, pieces, following(move.at()) == start))
                : Bounds.of(start, Target.inclusive(last));
    }

    private long further() {
        long next = sentence(move.at(), 1);
        long after = following(move.at());
        if (after == next) {
            return lastOf(next, pieces, true);
        }
        return gapBefore(next) <= after ? lastOf(move.at(), pieces, false) : lastOf(sentence(next, -1), pieces, true);
    }

    private long earlier() {
        long at = move.at();
        long next = sentence(at, 1);
        boolean inGap = gapBefore(next) <= previous(at);
        boolean atStart = !inGap && sentence(next, -1) == at;
        boolean gapIsNext = inGap || atStart;
        at = atStart ? at : next;
        for (long left = pieces; left > 0 && at > 0; left--, gapIsNext = !gapIsNext) {
            at = gapIsNext ? gapBefore(at) : at;
            if (!gapIsNext || (!around && !Chars.isBlank(text.byteAt(at)))) {
                at = sentence(at, -1);
            }
        }
        return at;
    }

    private static Optional<Bounds> extending(long anchor, long cursor) {
        return Bounds.of(anchor, Target.inclusive(cursor).map(target -> target.with(Target.Trait.EXTENDS)));
    }

    /** The last character of so many pieces from an offset, of which the first is a sentence or a gap. */
    private long lastOf(long from, long count, boolean startsInSentence) {
        long at = from;
        boolean inSentence = startsInSentence;
        for (long left = count; left > 0; left--, inSentence = !inSentence) {
            move.vi().checkInterrupt();
            long next = sentence(at, 1);
            at = inSentence ? previous(gapBefore(next)) : left == 1 ? previous(next) : next;
            // At the text's end only the kind of the last piece matters.
            left = next >= text.length() - 1 && left > 4 ? 4 + left % 2 : left;
        }
        return at;
    }

    /** As in Vim, each step from one sentence to another is a jump. */
    private long sentence(long from, int count) {
        OptionalLong found =
                move.boundaries().sentence(text, from, count, move.vi().settings());
        if (found.isPresent()) {
            move.leaveCursor(from);
            move.noteJump();
            move.leaveCursor(found.getAsLong());
        }
        return found.orElse(from);
    }

    /** Where the blanks before an offset start, going back over the end of any line that has characters. */
    private long gapBefore(long offset) {
        long at = offset;
        while (at > 0 && Chars.isBlank(text.byteAt(previous(at)))) {
            at = previous(at);
        }
        return at;
    }

    private long previous(long offset) {
        return Lines.onCharacter(text, offset - 1);
    }

    private long following(long offset) {
        long next = Chars.next(text, offset);
        return next < text.length() && text.byteAt(next) == '\n' && !Lines.isEmpty(text, next) ? next + 1 : next;
    }
}
