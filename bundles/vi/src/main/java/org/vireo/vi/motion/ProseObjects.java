package org.vireo.vi.motion;

import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.vireo.api.buffer.Shape;
import org.vireo.api.edit.Editing;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;

/** Sentences, paragraphs, and elvis's lines, indented blocks and sections. */
final class ProseObjects {
    private ProseObjects() {}

    /** For {@code is}, the blanks between two sentences count as one. */
    static Optional<Extent> sentences(Move move, boolean around) {
        long anchor = move.selection().map(Selection::anchor).orElse(move.at());
        Optional<Extent> own = sentences(move, move.at(), around, false);
        boolean growsNothing = move.selection().isPresent()
                && own.filter(extent -> extent.end().offset() <= extent.start()).isPresent();
        if (anchor >= move.at() && !growsNothing) {
            return own;
        }
        long following =
                Math.min(Chars.next(move.text(), move.at()), move.text().length() - 1);
        return sentences(move, anchor < move.at() ? following : move.at(), around, anchor >= move.at())
                .map(further -> new Extent(anchor, further.end().with(Target.Trait.EXTENDS)));
    }

    private static Optional<Extent> sentences(Move move, long from, boolean around, boolean fromGap) {
        Text text = move.text();
        long next = sentence(move, from, 1);
        boolean inGap =
                fromGap || (blanksBefore(text, next) <= from && next > from && Chars.isBlank(text.byteAt(from)));
        long start = inGap ? blanksBefore(text, from) : sentence(move, next, -1);
        long end = inGap ? next : start;
        boolean atSentence = true;
        for (long left = (around ? 2 * move.count() : move.count()) - (inGap ? 1 : 0);
                left > 0 && end < text.length() - 1;
                left--) {
            long following = sentence(move, atSentence ? end : Lines.onCharacter(text, end - 1), 1);
            end = atSentence ? Math.max(end + 1, blanksBefore(text, following)) : following;
            atSentence = !atSentence;
        }
        if (around && !inGap && !Chars.isBlank(text.byteAt(Lines.onCharacter(text, end - 1)))) {
            start = blanksBefore(text, start);
        }
        if (move.selection().isPresent()) {
            return Extent.of(start, Target.inclusive(Lines.onCharacter(text, end - 1)));
        }
        return Extent.of(
                start,
                Target.exclusive(
                        text.byteAt(end) == '\n' && !Lines.isEmpty(text, end) && end < text.length() - 1
                                ? end + 1
                                : end));
    }

    /** For {@code ip}, a run of blank lines counts as a paragraph. */
    static Optional<Extent> paragraphs(Move move, boolean around) {
        long line = move.text().lineStart(move.at());
        long anchor = move.selection().map(Selection::anchor).orElse(move.at());
        Optional<Extent> found = paragraphs(move, around, anchor, move.text().lineStart(anchor) != line);
        boolean selectedFromTop = move.selection()
                        .filter(selection -> selection.shape() == Shape.LINES)
                        .isPresent()
                && found.filter(extent -> extent.start() == line).isPresent();
        return selectedFromTop ? paragraphs(move, around, anchor, true) : found;
    }

    private static Optional<Extent> paragraphs(Move move, boolean around, long anchor, boolean extending) {
        Text text = move.text();
        boolean forward = text.lineStart(anchor) <= move.at();
        long start = extending ? anchor : runEnd(move, text.lineStart(move.at()), false);
        boolean startsBlank = Lines.isBlank(text, start);
        long end = text.lineStart(move.at());
        long runs = around ? 2 * move.count() : move.count();
        for (long index = 0; index < runs; index++) {
            if (index > 0 || extending) {
                boolean optional = around && index % 2 == 1 && (!startsBlank || extending);
                if (forward ? Lines.isLast(text, end) : end == 0) {
                    if (optional && index == runs - 1) {
                        break;
                    }
                    return Optional.empty();
                }
                end = Lines.move(text, end, forward ? 1 : -1);
            }
            end = runEnd(move, end, forward);
        }
        if (around
                && !extending
                && !startsBlank
                && !Lines.isBlank(text, end)
                && start > 0
                && Lines.isBlank(text, start - 1)) {
            start = runEnd(move, Lines.previous(text, start), false);
        }
        return Extent.of(start, Target.lines(end));
    }

    static Optional<Extent> line(Move move, boolean around) {
        Text text = move.text();
        return Extent.exactly(
                around ? text.lineStart(move.at()) : Lines.indentEnd(text, move.at()), text.lineEnd(move.at()));
    }

    /** The lines indented at least as far as this one; with {@code a}, also the line that heads them. */
    static Optional<Extent> indented(Move move, boolean around) {
        Text text = move.text();
        LongUnaryOperator indent =
                line -> move.vi().get(Editing.class).indentOf(move.vi().buffer(), line);
        long least = indent.applyAsLong(move.at());
        LongPredicate inside = line -> !Lines.isBlank(text, line) && indent.applyAsLong(line) >= least;
        long first = extend(text, move.at(), false, inside);
        return Extent.of(
                around ? Lines.previous(text, first) : first, Target.lines(extend(text, move.at(), true, inside)));
    }

    static Optional<Extent> section(Move move) {
        Text text = move.text();
        LongPredicate plain = line -> text.byteAt(line) != '{'
                && !move.boundaries().isSectionBreak(text, line, move.vi().settings());
        return Extent.of(
                extend(text, move.at(), false, line -> plain.test(Lines.next(text, line))),
                Target.lines(extend(text, move.at(), true, plain)));
    }

    private static long runEnd(Move move, long line, boolean forward) {
        Text text = move.text();
        boolean blank = Lines.isBlank(text, line);
        return extend(
                text,
                line,
                forward,
                other -> Lines.isBlank(text, other) == blank
                        && (blank
                                || !move.boundaries()
                                        .isParagraphBreak(
                                                text,
                                                forward ? other : Lines.next(text, other),
                                                move.vi().settings())));
    }

    private static long extend(Text text, long from, boolean forward, LongPredicate belongs) {
        long line = text.lineStart(from);
        for (long next = Lines.move(text, line, forward ? 1 : -1);
                next != line && belongs.test(next);
                next = Lines.move(text, line, forward ? 1 : -1)) {
            line = next;
        }
        return line;
    }

    private static long sentence(Move move, long from, int count) {
        return move.boundaries()
                .sentence(move.text(), from, count, move.vi().settings())
                .orElse(from);
    }

    /** Where the blanks before an offset start, going back over the end of any line that has characters. */
    private static long blanksBefore(Text text, long offset) {
        long at = offset;
        while (at > 0 && Chars.isBlank(text.byteAt(Lines.onCharacter(text, at - 1)))) {
            at = Lines.onCharacter(text, at - 1);
        }
        return at;
    }
}
