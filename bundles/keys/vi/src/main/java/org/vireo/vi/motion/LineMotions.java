package org.vireo.vi.motion;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.vi.core.VirtualEdit;

/** Motions by characters, columns and lines. */
final class LineMotions {
    private LineMotions() {}

    /** @param wrapFlag the item of {@code whichwrap} that lets this key go on to another line */
    static Optional<Target> left(Move move, String wrapFlag) {
        VirtualEdit virtual = move.vi().virtual();
        if (virtual.isOn() && virtual.column() > 0) {
            return atColumn(move, move.at(), virtual.columnAfter(-move.count()), Target.Kind.EXCLUSIVE);
        }
        Text text = move.text();
        boolean wraps = wraps(move, wrapFlag);
        boolean takesNewline = move.operator().equals("d") || move.operator().equals("c");
        long at = move.at();
        for (long left = move.count(); left > 0 && at > 0 && (wraps || text.byteAt(at - 1) != '\n'); left--) {
            at = takesNewline || move.selection().isPresent()
                    ? Chars.previous(text, at)
                    : Lines.onCharacter(text, at - 1);
        }
        boolean exact = takesNewline && !Lines.isEmpty(text, at);
        return at == move.at() && !move.hasOperator()
                ? Optional.empty()
                : Target.exclusive(at).map(target -> exact ? target.with(Target.Trait.EXACT) : target);
    }

    static Optional<Target> right(Move move, String wrapFlag) {
        VirtualEdit virtual = move.vi().virtual();
        if (virtual.isOn()) {
            return atColumn(move, move.at(), virtual.columnAfter(move.count()), Target.Kind.EXCLUSIVE);
        }
        Text text = move.text();
        boolean wraps = wraps(move, wrapFlag);
        long at = move.at();
        for (long left = move.count(); left > 0; left--) {
            long next = Chars.next(text, at);
            if (text.byteAt(at) == '\n'
                    || (text.byteAt(next) == '\n' && !move.reachesNewline() && !virtual.passesLineEnd())) {
                if (!wraps || Lines.isLast(text, at)) {
                    break;
                }
                next = Lines.next(text, at);
            }
            at = next;
        }
        return at == move.at() && !move.hasOperator() ? Optional.empty() : Target.exclusive(at);
    }

    static Optional<Target> end(Move move) {
        // Even if it fails, up and down aim for the ends of lines from now on.
        move.vi().window().setGoalColumn(Window.LINE_END);
        return lineAway(move, move.count() - 1)
                .flatMap(line -> Target.inclusive(reachable(move, move.text().lineEnd(line))))
                .map(target -> target.aiming(Window.LINE_END));
    }

    static Optional<Target> lastNonBlank(Move move) {
        // If it fails, up and down aim for the ends of lines.
        move.vi().window().setGoalColumn(Window.LINE_END);
        Text text = move.text();
        return lineAway(move, move.count() - 1).flatMap(line -> {
            long at = Lines.onCharacter(text, text.lineEnd(line));
            while (at > line && Chars.isBlank(text.byteAt(at))) {
                at = Chars.previous(text, at);
            }
            return Target.inclusive(at);
        });
    }

    static Optional<Target> column(Move move) {
        if (move.vi().virtual().isOn()) {
            return atColumn(move, move.at(), move.count() - 1, Target.Kind.EXCLUSIVE);
        }
        return Target.exclusive(nearest(move, move.at(), move.count() - 1))
                .map(target -> target.aiming(move.count() - 1));
    }

    /** {@code gM}: halfway along the line, or so many per cent of the way. */
    static Optional<Target> middle(Move move) {
        Columns columns = move.vi().columns();
        long width = columns.of(move.text(), move.text().lineEnd(move.at()));
        return Target.exclusive(reachable(
                move,
                columns.offsetAt(
                        move.text(), move.at(), width * (move.request().hasCount() ? move.count() : 50) / 100)));
    }

    static Optional<Target> vertical(Move move, long lines) {
        long goal = move.vi().goalColumn();
        if (goal != Window.LINE_END && move.vi().virtual().isOn()) {
            return lineAway(move, lines).flatMap(line -> atColumn(move, line, goal, Target.Kind.LINES));
        }
        return lineAway(move, lines)
                .flatMap(line -> Target.lines(nearest(move, line, goal)))
                .map(target -> target.aiming(goal));
    }

    static Optional<Target> toIndent(Move move, long lines) {
        return lineAway(move, lines).flatMap(line -> Target.firstNonBlank(move.text(), line));
    }

    /** {@code _}, which is also what a doubled operator uses. A yank leaves the cursor alone. */
    static Optional<Target> wholeLines(Move move) {
        return move.operator().endsWith("y") ? vertical(move, move.count() - 1) : toIndent(move, move.count() - 1);
    }

    static Optional<Target> numbered(Move move, long withoutCount) {
        Text text = move.text();
        return Target.firstNonBlank(
                        text,
                        move.request().hasCount()
                                ? Math.min(text.startOfLine(move.count()), Lines.last(text))
                                : withoutCount)
                .map(Target::asJump);
    }

    private static Optional<Target> atColumn(Move move, long inLine, long column, Target.Kind kind) {
        long at = move.vi().columns().offsetAt(move.text(), inLine, column);
        return Optional.of(new Target(at, kind, OptionalLong.empty(), Set.of()).atColumn(column));
    }

    private static long nearest(Move move, long inLine, long column) {
        long at = move.vi().columns().offsetAt(move.text(), inLine, column);
        return column != Window.LINE_END && move.vi().virtual().passesLineEnd() ? at : reachable(move, at);
    }

    private static boolean wraps(Move move, String flag) {
        return !move.vi().settings().get(OptionKeys.COMPATIBLE)
                && move.vi().settings().lists("whichwrap", flag);
    }

    /** Only a selection may rest on the newline of a line that has characters. */
    static long reachable(Move move, long offset) {
        return move.selection().isPresent() ? offset : Lines.onCharacter(move.text(), offset);
    }

    /** Vim goes as far as it can; vi refuses a count that is too large. */
    private static Optional<Long> lineAway(Move move, long lines) {
        Text text = move.text();
        ShownLines shown = new ShownLines(move.vi());
        long line = lines == 0 ? text.lineStart(move.at()) : shown.move(move.at(), lines);
        boolean stuck = lines != 0 && line == shown.start(move.at());
        boolean tooFar = move.vi().settings().get(OptionKeys.COMPATIBLE)
                && Lines.between(text, text.lineStart(move.at()), line) < Math.abs(lines);
        return stuck || tooFar ? Optional.empty() : Optional.of(line);
    }
}
