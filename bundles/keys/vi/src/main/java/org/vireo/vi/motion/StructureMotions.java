package org.vireo.vi.motion;

import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.EarlierRuns;
import org.vireo.api.buffer.Marks;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Workspace;
import org.vireo.vi.core.Memory;
import org.vireo.vi.core.Vi;

/** Motions by sentences, paragraphs, sections, brackets and marks. */
final class StructureMotions {
    private StructureMotions() {}

    static Optional<Target> sentence(Move move, long count) {
        // Even if it fails, the goal column is forgotten.
        move.vi().moveTo(move.at());
        return jumpTo(move.boundaries()
                .sentence(move.text(), move.at(), count, move.vi().settings()));
    }

    static Optional<Target> paragraph(Move move, boolean forward) {
        if (move.vi().settings().get(OptionKeys.LISP)) {
            return jumpTo(move.boundaries().list(move.text(), move.at(), forward ? move.count() : -move.count()));
        }
        return nthBreak(
                        move,
                        forward,
                        line -> move.boundaries()
                                .isParagraphBreak(move.text(), line, move.vi().settings()))
                .flatMap(line -> atBreak(move, line, true));
    }

    /** After an operator, {@code ]]} also stops just past the brace that ends a function. */
    static Optional<Target> section(Move move, boolean forward, char brace) {
        Text text = move.text();

        boolean takesClosing = move.hasOperator() && forward && brace == '{';
        LongPredicate isBreak = line -> hasSectionBrace(move, line, brace)
                || (takesClosing && text.byteAt(line) == '}')
                || move.boundaries().isSectionBreak(text, line, move.vi().settings());
        return nthBreak(move, forward, isBreak).flatMap(line -> {
            if (!move.hasOperator()) {
                return jumpTo(OptionalLong.of(Lines.firstNonBlank(text, line)));
            }
            return atBreak(
                    move, takesClosing && text.byteAt(line) == '}' ? Lines.move(text, line, 1) : line, brace == '{');
        });
    }

    /** Whether a line starts with a brace or, under {@code tweaksection}, is unindented and has an opening one. */
    static boolean hasSectionBrace(Move move, long line, char brace) {
        Text text = move.text();
        if (brace == '{' && text.byteAt(line) > ' ' && move.vi().settings().get(OptionKeys.TWEAKSECTION)) {
            return LongStream.range(line, text.lineEnd(line)).anyMatch(at -> text.byteAt(at) == brace);
        }
        return text.byteAt(line) == brace;
    }

    /**
     * {@code [#} and {@code ]#}: the conditional directive that the cursor's line lies under, or the one that ends it.
     */
    static Optional<Target> directive(Move move, boolean forward) {
        OptionalLong found = OptionalLong.empty();
        for (long left = move.count(); left > 0; left--) {
            OptionalLong further = PreprocessorPairs.unmatched(move.text(), found.orElse(move.at()), forward, true);
            if (further.isEmpty()) {
                break;
            }
            found = further;
        }
        return jumpTo(found);
    }

    static Optional<Target> commentEnd(Move move, boolean forward) {
        return jumpTo(
                forward
                        ? PreprocessorPairs.comment(move.text(), move.at(), "*/", 1)
                        : PreprocessorPairs.comment(move.text(), move.at() - 1, "/*", -1));
    }

    /** {@code ]'} and its kin: the next or previous mark that has a small letter. */
    static Optional<Target> nearestMark(Move move, boolean forward, boolean linewise) {
        Text text = move.text();
        Marks marks = move.vi().buffer().marks();
        NavigableSet<Long> places = new TreeSet<>();
        marks.names().stream().filter(Character::isLowerCase).forEach(name -> places.add(marks.require(name)));
        long at = move.at();
        for (long left = Math.min(move.count(), places.size()); left > 0; left--) {
            Long next = forward
                    ? places.higher(linewise ? text.lineEnd(at) : at)
                    : places.lower(linewise ? text.lineStart(at) : at);
            at = next == null ? at : next;
        }
        return (linewise ? Target.firstNonBlank(text, at) : Target.exclusive(LineMotions.reachable(move, at)))
                .map(Target::asJump);
    }

    static Optional<Target> unmatched(Move move, char wanted, char other, boolean forward) {
        OptionalLong found = OptionalLong.empty();
        for (long left = move.count(); left > 0; left--) {
            OptionalLong further =
                    move.boundaries().unmatchedInCode(move.text(), found.orElse(move.at()), wanted, other, forward);
            if (further.isEmpty()) {
                break;
            }
            found = further;
        }
        return jumpTo(found);
    }

    /** With a count, a share of the way down; else the partner of the next bracket in the line. */
    static Optional<Target> percent(Move move) {
        Text text = move.text();
        if (move.request().hasCount()) {
            return move.count() > 100
                    ? Optional.empty()
                    : Target.firstNonBlank(text, text.startOfLine((move.count() * text.lineCount() + 99) / 100))
                            .map(Target::asJump);
        }

        long at = Lines.onCharacter(text, move.at());
        OptionalLong partner = PreprocessorPairs.partner(text, at);
        at = move.boundaries().nextBracket(text, at, move.vi().settings());
        partner = partner.isPresent()
                ? partner
                : move.boundaries().partner(text, at, move.vi().settings());
        return partner.isPresent() ? Target.inclusive(partner.getAsLong()).map(Target::asJump) : Optional.empty();
    }

    /** A capital's mark may be in another buffer, which is then visited. */
    static Optional<Target> mark(Move move, boolean linewise) {
        int key = move.request().readKey();
        Vi.require(key < 0x80);
        char name = key == '`' ? '\'' : (char) key;
        Vi vi = move.vi();
        if ((Character.isUpperCase(name) || name == '0') && !move.reachesNewline()) {
            visitFileWithMark(vi, name);
        }
        Text text = vi.text();
        // Even if it fails, the goal column is forgotten.
        vi.forgetGoal();
        Marks marks = vi.buffer().marks();
        if (".[]<>".indexOf(name) >= 0 && marks.isPastEnd(name)) {
            throw new EditorException("The line of mark " + name + " is gone");
        }
        // Before any change, the text that was read is what was changed last.
        long at = name == '[' || name == '"'
                ? marks.get(name).orElse(0)
                : name == ']' ? marks.get(name).orElse(Lines.last(text)) : marks.require(name);
        if ((name == '<' || name == '>') && vi.get(Memory.class).lastShape() == Shape.LINES) {
            at = name == '<' ? text.lineStart(at) : text.lineEnd(at);
        }
        // The text may be another buffer's by now.
        Move arrived = new Move(move.request(), text, vi.cursor(), move.operator());
        return (linewise ? Target.firstNonBlank(text, at) : Target.exclusive(LineMotions.reachable(arrived, at)))
                .map(Target::asJump);
    }

    private static void visitFileWithMark(Vi vi, char name) {
        Workspace workspace = vi.get(Workspace.class);
        vi.get(Buffers.class).list().stream()
                .filter(buffer -> buffer.marks().get(name).isPresent())
                .findFirst()
                .ifPresentOrElse(
                        buffer -> workspace.visit(buffer, false),
                        () -> vi.editor()
                                .extensions()
                                .find(EarlierRuns.class)
                                .flatMap(kept -> kept.fileWithMark(vi.editor(), name))
                                .ifPresent(file -> workspace.visit(file, false)));
    }

    private static Optional<Target> jumpTo(OptionalLong offset) {
        return offset.isPresent() ? Target.exclusive(offset.getAsLong()).map(Target::asJump) : Optional.empty();
    }

    /** The last line is taken to its end. */
    private static Optional<Target> atBreak(Move move, long line, boolean toEnd) {
        Text text = move.text();
        boolean whole = toEnd && Lines.isLast(text, line) && !Lines.isEmpty(text, line);
        return (whole ? Target.inclusive(Lines.onCharacter(text, text.length())) : Target.exclusive(line))
                .map(Target::asJump);
    }

    /** The first or last line does for the last break. Empty lines count only after some text. */
    private static Optional<Long> nthBreak(Move move, boolean forward, LongPredicate isBreak) {
        // Even if it fails, the goal column is forgotten.
        move.vi().moveTo(move.at());
        Text text = move.text();
        long line = text.lineStart(move.at());
        for (long left = move.count(); left > 0; left--) {
            boolean passedText = false;
            do {
                move.vi().checkInterrupt();
                if (forward ? Lines.isLast(text, line) : line == 0) {
                    return left > 1 ? Optional.empty() : Optional.of(line);
                }
                passedText |= !Lines.isEmpty(text, line);
                line = forward ? Lines.next(text, line) : Lines.previous(text, line);
                passedText |= !Lines.isEmpty(text, line);
            } while (!passedText || !isBreak.test(line));
        }
        return Optional.of(line);
    }
}
