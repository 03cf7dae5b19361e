package org.vireo.vi.motion;

import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.vireo.api.buffer.Shape;
import org.vireo.api.edit.Editing;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;

/** Paragraphs, and elvis's lines, indented blocks and sections. */
final class ProseObjects {
    private ProseObjects() {}

    /** For {@code ip}, a run of blank lines counts as a paragraph. */
    static Optional<Bounds> paragraphs(Move move, boolean around) {
        long line = move.text().lineStart(move.at());
        long anchor = move.selection().map(Selection::anchor).orElse(move.at());
        Optional<Bounds> found = paragraphs(move, around, anchor, move.text().lineStart(anchor) != line);
        boolean selectedFromTop = move.selection()
                        .filter(selection -> selection.shape() == Shape.LINES)
                        .isPresent()
                && found.filter(bounds -> bounds.start() == line).isPresent();
        return selectedFromTop ? paragraphs(move, around, anchor, true) : found;
    }

    private static Optional<Bounds> paragraphs(Move move, boolean around, long anchor, boolean extending) {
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
                    if (extending) {
                        // The selection still grows as far as it can.
                        move.leaveCursor(end);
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
        return Bounds.of(
                start,
                extending ? Target.inclusive(end).map(target -> target.with(Target.Trait.EXTENDS)) : Target.lines(end));
    }

    static Optional<Bounds> line(Move move, boolean around) {
        Text text = move.text();
        return Bounds.exactly(
                around ? text.lineStart(move.at()) : Lines.indentEnd(text, move.at()), text.lineEnd(move.at()));
    }

    /** The lines indented at least as far as this one; with {@code a}, also the line that heads them. */
    static Optional<Bounds> indented(Move move, boolean around) {
        Text text = move.text();
        LongUnaryOperator indent =
                line -> move.vi().get(Editing.class).indentOf(move.vi().buffer(), line);
        long least = indent.applyAsLong(move.at());
        LongPredicate inside = line -> !Lines.isBlank(text, line) && indent.applyAsLong(line) >= least;
        long first = extend(move, false, inside);
        return Bounds.of(around ? Lines.previous(text, first) : first, Target.lines(extend(move, true, inside)));
    }

    static Optional<Bounds> section(Move move) {
        Text text = move.text();
        LongPredicate plain = line -> text.byteAt(line) != '{'
                && !move.boundaries().isSectionBreak(text, line, move.vi().settings());
        return Bounds.of(
                extend(move, false, line -> plain.test(Lines.next(text, line))),
                Target.lines(extend(move, true, plain)));
    }

    private static long runEnd(Move move, long line, boolean forward) {
        return move.boundaries()
                .paragraphEdge(
                        move.text(),
                        line,
                        forward,
                        move.vi().settings(),
                        move.vi().editor().cancellation());
    }

    private static long extend(Move move, boolean forward, LongPredicate belongs) {
        Text text = move.text();
        long line = text.lineStart(move.at());
        for (long next = Lines.move(text, line, forward ? 1 : -1);
                next != line && belongs.test(next);
                next = Lines.move(text, line, forward ? 1 : -1)) {
            move.vi().checkInterrupt();
            line = next;
        }
        return line;
    }
}
