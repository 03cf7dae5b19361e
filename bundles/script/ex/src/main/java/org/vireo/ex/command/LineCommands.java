package org.vireo.ex.command;

import static org.vireo.api.ex.ExCommand.Range.CURRENT_LINE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.COUNT;
import static org.vireo.api.ex.ExCommand.Takes.FLAGS;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;
import static org.vireo.api.ex.ExCommand.Takes.REGISTER;
import static org.vireo.api.ex.ExCommand.Takes.REPEATS;
import static org.vireo.api.ex.ExCommand.Takes.TARGET;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;
import static org.vireo.api.ex.ExCommand.Takes.ZERO;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Editing;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** The commands that delete, move, join and shift lines, and that mark and undo. */
public final class LineCommands {
    @SuppressWarnings("UnnecessaryLambda") // Global knows the command by it.
    static final Consumer<ExCall> DELETE = LineCommands::delete;

    private static final ExCommand COPY =
            ExCommand.of("co[py]", CURRENT_LINE, "Copy lines to after another.", LineCommands::copy, TARGET, FLAGS);
    private static final ExCommand MARK =
            ExCommand.of("ma[rk]", CURRENT_LINE, "Set a mark on a line.", LineCommands::mark, KEYS);

    public static final List<ExCommand> ALL = List.of(
            COPY,
            COPY.alias("t[o]"),
            MARK,
            MARK.alias("k"),
            ExCommand.of("d[elete]", CURRENT_LINE, "Delete lines, into a register.", DELETE, REGISTER, COUNT, FLAGS),
            ExCommand.of("y[ank]", CURRENT_LINE, "Copy lines into a register.", LineCommands::yank, REGISTER, COUNT),
            ExCommand.of(
                    "pu[t]",
                    CURRENT_LINE,
                    "Put a register's text, or the value of =expression, after a line; with !, before it.",
                    LineCommands::put,
                    ZERO,
                    BANG,
                    REGISTER,
                    TEXT),
            ExCommand.of("m[ove]", CURRENT_LINE, "Move lines to after another.", LineCommands::move, TARGET, FLAGS),
            ExCommand.of(
                    "j[oin]",
                    CURRENT_LINE,
                    "Join lines; with !, leaving their blanks alone.",
                    LineCommands::join,
                    BANG,
                    COUNT,
                    FLAGS),
            ExCommand.of(
                    ">",
                    CURRENT_LINE,
                    "Shift lines right, once for each >.",
                    call -> shift(call, call.repeats()),
                    REPEATS,
                    COUNT,
                    FLAGS),
            ExCommand.of(
                    "<",
                    CURRENT_LINE,
                    "Shift lines left, once for each <.",
                    call -> shift(call, -call.repeats()),
                    REPEATS,
                    COUNT,
                    FLAGS));

    private LineCommands() {}

    private static Text text(ExCall call) {
        return call.buffer().text().slice(call.lines().from(), call.lines().to());
    }

    private static long afterTarget(ExCall call) {
        return call.targetBuffer().text().startOfLine(call.target() + 1);
    }

    private static char writable(ExCall call) {
        if (!Registers.isWritable(call.register())) {
            throw new EditorException("Register " + call.register() + " cannot be written");
        }
        return call.register();
    }

    private static void insert(ExCall call, long at, Text lines) {
        call.buffer().insert(at, lines);
        call.goToLineAt(at + lines.length() - 1);
        Report.lines(call, lines, "more lines");
    }

    private static void yank(ExCall call) {
        call.get(Registers.class).yanked(writable(call), Clip.lines(text(call)));
        Report.lines(call, text(call), "lines yanked");
        call.buffer().marks().set('[', call.lines().from());
        call.buffer()
                .marks()
                .set(']', Math.max(call.lines().from(), call.lines().to() - 1));
        call.get(Registers.class).announce();
    }

    private static void copy(ExCall call) {
        if (!call.targetBuffer().equals(call.buffer())) {
            call.targetBuffer().insert(afterTarget(call), text(call));
            return;
        }
        // On the screen an empty buffer has one empty line, which can be copied.
        insert(call, afterTarget(call), call.buffer().text().isEmpty() ? Text.of("\n\n") : text(call));
    }

    private static void delete(ExCall call) {
        Span lines = call.lines();
        if (!lines.isEmpty()) {
            Text deleted = text(call);
            call.get(Registers.class).deleted(writable(call), Clip.lines(deleted), true);
            Global.noteJump(call);
            call.goToLineAt(lines.from());
            call.buffer().delete(lines.from(), lines.to());
            call.goToLineAt(lines.from());
            Report.lines(call, deleted, "fewer lines");
            call.get(Registers.class).announce();
        }
    }

    private static void put(ExCall call) {
        if (call.register() == '=' && !call.argument().isEmpty()) {
            call.get(Registers.class).set('=', Clip.characters(Text.of(call.argument())));
        } else if (!call.argument().isEmpty()) {
            throw new EditorException("Trailing characters: " + call.argument());
        }
        Clip clip = call.get(Registers.class).require(call.register());
        Text lines = call.get(Buffers.class)
                .newText()
                .append(clip.text())
                .append(clip.shape() == Shape.LINES ? "" : "\n")
                .build();
        insert(call, call.bang() ? call.lines().from() : call.lines().to(), lines);
    }

    private static void move(ExCall call) {
        Span lines = call.lines();
        if (!call.targetBuffer().equals(call.buffer())) {
            call.buffer().requireModifiable();
            copy(call);
            call.buffer().delete(lines.from(), lines.to());
            call.goToLineAt(lines.from());
            return;
        }
        long target = afterTarget(call);
        if (target > lines.from() && target < lines.to()) {
            throw new EditorException("Cannot move lines into themselves");
        }
        Buffer buffer = call.buffer();
        Text moved = text(call);
        long landing = target <= lines.from() ? target : target - moved.length();
        if (landing != lines.from()) {
            Map<Character, Long> carried = new HashMap<>();
            for (char name : buffer.marks().names()) {
                long at = "[].".indexOf(name) < 0 ? buffer.marks().require(name) : -1;
                if (lines.contains(at)) {
                    carried.put(name, at - lines.from() + landing);
                }
            }
            buffer.delete(lines.from(), lines.to());
            buffer.insert(landing, moved);
            carried.forEach(buffer.marks()::set);
        }
        call.goToLineAt(landing + moved.length() - 1);
        Report.lines(call, moved, "lines moved");
    }

    private static void join(ExCall call) {
        long start = call.lines().from();
        Text text = call.buffer().text();
        long cursor = call.window().cursor();
        call.window().moveTo(Math.min(start + cursor - text.lineStart(cursor), text.lineEnd(start)));
        call.get(Editing.class)
                .join(call.buffer(), start, call.addresses() < 2 ? 2 : call.last() - call.first() + 1, !call.bang());
        call.goToLineAt(start);
        Report.growth(call, text, call.buffer().text());
    }

    private static void shift(ExCall call, int steps) {
        Global.noteJump(call);
        Text shifted = text(call);
        long tail = call.buffer().text().length() - call.lines().to();
        call.goToLineAt(call.lines().from());
        call.get(Editing.class).shift(call.buffer(), call.lines(), steps);
        call.goToLineAt(call.buffer().text().length() - tail - 1);
        Report.lines(call, shifted, "lines shifted");
    }

    private static void mark(ExCall call) {
        String name = call.argument().strip();
        if (!name.matches("[a-zA-Z'<>\\[\\]]")) {
            throw new EditorException("A mark's name is one letter");
        }
        Text text = call.buffer().text();
        call.buffer()
                .marks()
                .set(
                        name.charAt(0),
                        Lines.firstNonBlank(text, Math.max(0, call.lines().to() - 1)));
    }
}
