package org.vireo.ex.command;

import static org.vireo.api.ex.ExCommand.Range.ALL_LINES;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.LINE;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Sweep;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;
import org.vireo.ex.parse.Scanner;

/** {@code :global} and {@code :vglobal}: first mark the lines, then run commands on each that still exists. */
public final class Global {
    public static final List<ExCommand> ALL = List.of(
            ExCommand.of(
                    "g[lobal]",
                    ALL_LINES,
                    "Run commands on each line that matches /pattern/; with !, on each that does not.",
                    call -> call.get(Global.class).run(call, !call.bang()),
                    BANG,
                    LINE),
            ExCommand.of(
                    "v[global]",
                    ALL_LINES,
                    "Run commands on each line that does not match /pattern/.",
                    call -> call.get(Global.class).run(call, false),
                    LINE));

    private static final int NUMBERED_REGISTERS = 9;

    private boolean running;
    private boolean tried;

    /** Notes a jump, unless it is one of the many within a {@code :global}. */
    static void noteJump(ExCall call) {
        if (!call.get(Global.class).running) {
            call.window().noteJump();
        }
    }

    /** Whether a {@code :s} that finds nothing is no failure: within a {@code :global}, unless a {@code :try} asks. */
    boolean forgivesMisses() {
        return running && !tried;
    }

    public void trying(Runnable commands) {
        boolean before = tried;
        tried = true;
        try {
            commands.run();
        } finally {
            tried = before;
        }
    }

    boolean isRunning() {
        return running;
    }

    private void run(ExCall call, boolean matching) {
        Scanner in = new Scanner(call.argument());
        if (in.atEnd() || Character.isLetterOrDigit(in.peek()) || in.sees("\\")) {
            throw new EditorException("A pattern between delimiters is needed");
        }
        char delimiter = in.take();
        Pattern pattern =
                call.get(Search.class).use(in.pattern(call.get(Patterns.class), delimiter), Patterns.Case.BY_OPTIONS);
        in.accept(delimiter);
        String commands = call.block(in.rest());
        while (commands.endsWith("\\") && !commands.endsWith("\\\\")) {
            commands = commands.substring(0, commands.length() - 1) + "\n"
                    + call.nextLine().orElse("");
            // An empty last line is text too.
            commands += commands.endsWith("\n") ? "\n" : "";
        }
        Text text = call.buffer().text();
        long cursor = call.window().cursor();
        // One within another only filters the line that the outer one is on.
        Span range = running ? new Span(text.lineStart(cursor), Lines.next(text, cursor)) : call.lines();
        long[] lines = select(text, pattern, range, matching, call.editor().cancellation());
        if (lines.length > 0) {
            runOn(call, lines, commands);
        } else if (!running) {
            call.get(Messages.class)
                    .info((matching ? "Pattern not found: " : "Pattern found in every line: ") + pattern);
        }
    }

    public void runOn(ExCall call, long[] lines, String commands) {
        noteJump(call);
        Buffer buffer = call.buffer();
        Text text = buffer.text();
        long[] left = isPlainDelete(call, commands.strip()) ? deleteAllButTheLastFew(call, lines) : lines;
        visit(call, new PendingLines(left), commands.isBlank() ? "p" : commands);
        Report.growth(call, text, buffer.text());
    }

    private static boolean isPlainDelete(ExCall call, String command) {
        return !command.isEmpty()
                && "delete".startsWith(command)
                && call.get(Ex.class).defined(command).isEmpty()
                && call.editor()
                        .extensions()
                        .find(ExCommand.class, "delete")
                        .filter(found -> found.body().equals(LineCommands.DELETE))
                        .isPresent();
    }

    /**
     * Deletes lines in one batch, and returns where the rest now start. Those are as many as there are numbered
     * registers, so deleting them singly leaves the registers, the cursor and the marks as deleting all singly would.
     */
    private static long[] deleteAllButTheLastFew(ExCall call, long[] lines) {
        int batched = lines.length - NUMBERED_REGISTERS;
        if (batched <= 0) {
            return lines;
        }
        Text text = call.buffer().text();
        call.goToLineAt(lines[0]);
        try (Buffer.Batch batch = call.buffer().batch()) {
            for (int index = 0; index < batched; index++) {
                call.editor().cancellation().check(index, lines.length);
                batch.replace(lines[index], Lines.next(text, lines[index]), Text.EMPTY);
            }
        }
        long removed = text.length() - call.buffer().text().length();
        return Arrays.stream(lines, batched, lines.length)
                .map(start -> start - removed)
                .toArray();
    }

    private void visit(ExCall call, PendingLines lines, String commands) {
        Buffer buffer = call.buffer();
        boolean nested = running;
        boolean wasTried = tried;
        running = true;
        tried = false;
        Subscription following = buffer.onChange(lines::follow);
        try {
            Ex ex = call.get(Ex.class);
            Windows windows = call.get(Windows.class);
            for (OptionalLong line = lines.next();
                    line.isPresent() && windows.current().buffer().equals(buffer);
                    line = lines.next()) {
                if (!nested) {
                    call.editor().cancellation().check(lines.passed(), lines.count());
                }
                windows.current().moveTo(line.getAsLong());
                ex.run(commands);
            }
        } finally {
            following.close();
            running = nested;
            tried = wasTried;
        }
    }

    private static long[] select(Text text, Pattern pattern, Span range, boolean matching, Cancellation cancellation) {
        if (!pattern.isLineByLine() || !Sweep.isWorthwhile(range)) {
            return select(text, pattern, range, matching);
        }
        LongStream.Builder all = LongStream.builder();
        new Sweep(text, cancellation)
                .over(
                        range,
                        (lines, offset) -> select(lines, pattern, new Span(0, lines.length()), matching),
                        (piece, starts) -> {
                            for (long start : starts) {
                                all.add(piece.from() + start);
                            }
                            return true;
                        });
        return all.build().toArray();
    }

    private static long[] select(Text text, Pattern pattern, Span range, boolean matching) {
        LongStream.Builder lines = LongStream.builder();
        Pattern.Matcher matcher = pattern.matcher(text);
        for (long at = range.from(); at < range.to(); ) {
            long found = matcher.first(at, range.to())
                    .map(match -> text.lineStart(match.start()))
                    .orElse(range.to());
            for (; !matching && at < found; at = Lines.next(text, at)) {
                lines.add(at);
            }
            if (matching && found < range.to()) {
                lines.add(found);
            }
            at = Lines.next(text, found);
        }
        return lines.build().toArray();
    }
}
