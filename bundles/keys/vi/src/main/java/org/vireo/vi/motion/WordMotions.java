package org.vireo.vi.motion;

import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** Motions by words, with the exceptions that vi makes after an operator. */
final class WordMotions {
    private WordMotions() {}

    static Optional<Target> forward(Move move, boolean big) {
        Text text = move.text();
        if (move.operator().equals("c") && move.boundaries().wordClass(Chars.at(text, move.at()), big) != 0) {
            return ends(move, endOfThisWord(move, move.at(), big), move.count() - 1, big);
        }
        long at = move.at();
        for (long left = move.count(); left > 0; left--) {
            move.vi().checkInterrupt();
            if (Chars.next(text, at) >= text.length() - 1 && Lines.isLast(text, at)) {
                return atEnd(move, Target.exclusive(text.length() - 1));
            }
            at = left == 1 && move.hasOperator()
                    ? nextWithinLine(move, at, big)
                    : move.boundaries().nextWord(text, at, big);
        }
        return Target.exclusive(at);
    }

    static Optional<Target> end(Move move, boolean big) {
        return ends(move, move.at(), move.count(), big);
    }

    static Optional<Target> back(Move move, boolean big) {
        return backward(
                move, at -> move.boundaries().previousWord(move.text(), at, big), Target::exclusive, at -> true);
    }

    static Optional<Target> backToEnd(Move move, boolean big) {
        return backward(
                move,
                at -> move.boundaries().previousWordEnd(move.text(), at, big),
                Target::inclusive,
                at -> move.boundaries().wordAround(move.text(), at, big).from() == 0
                        || Chars.isBlank(move.text().byteAt(0)));
    }

    /** The last word that an operator takes ends with its line. */
    static long nextWithinLine(Move move, long at, boolean big) {
        Text text = move.text();
        return text.byteAt(at) == '\n'
                ? Math.min(at + 1, text.length() - 1)
                : Math.min(text.lineEnd(at), move.boundaries().nextWord(text, at, big));
    }

    static long endOfThisWord(Move move, long at, boolean big) {
        return Chars.previous(
                move.text(), move.boundaries().wordAround(move.text(), at, big).to());
    }

    private static Optional<Target> ends(Move move, long from, long count, boolean big) {
        long at = from;
        for (long left = count; left > 0; left--) {
            move.vi().checkInterrupt();
            at = move.boundaries().nextWordEnd(move.text(), at, big);
            if (at == move.text().length() - 1) {
                return atEnd(move, Target.inclusive(at));
            }
        }
        return Target.inclusive(at);
    }

    /** Running out of words fails a plain motion, but an operator takes what there is. */
    private static Optional<Target> atEnd(Move move, Optional<Target> end) {
        return move.hasOperator() ? end : end.map(target -> target.with(Target.Trait.FELL_SHORT));
    }

    /** A step that {@code runsOut} of text on its way ends the count. One that starts at the text's start fails. */
    private static Optional<Target> backward(
            Move move, LongUnaryOperator step, LongFunction<Optional<Target>> kind, LongPredicate runsOut) {
        long at = move.at();
        for (long left = move.count(); left > 0; left--) {
            move.vi().checkInterrupt();
            if (at == 0) {
                return kind.apply(0).map(target -> target.with(Target.Trait.FELL_SHORT));
            }
            long from = at;
            at = step.applyAsLong(from);
            if (at == 0 && move.text().byteAt(0) != '\n' && runsOut.test(from)) {
                break;
            }
        }
        return kind.apply(at);
    }
}
