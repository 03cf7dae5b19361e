package org.vireo.ex.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Edits;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Editing;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Sweep;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;

/** One run of {@code :s} over some lines. It searches a snapshot, and applies its replacements in a batch. */
final class Substitution {
    /** A piece whose result grows beyond this is done again on the editor's thread, which can put it on the disk. */
    private static final int MOST_PREPARED_BYTES = 4 << 20;

    private final ExCall call;
    private final Cancellation cancellation;
    private final Pattern pattern;
    private final Replacement replacement;
    private final String flags;
    private final Buffer buffer;
    /** With the flag x, what is to be run, and on which line. */
    private final List<Map.Entry<Long, String>> commands = new ArrayList<>();

    private boolean asking;
    private boolean begun;
    private Occurrences.Tally tally = Occurrences.Tally.NONE;
    private long firstChangedLine;
    private long growth;
    private long lastEnd;

    /** What another thread has made of a piece. */
    private record Prepared(Edits edits, Occurrences.Tally tally) {}

    Substitution(ExCall call, Pattern pattern, Replacement replacement, String flags) {
        this.call = call;
        this.pattern = pattern;
        this.replacement = replacement;
        this.flags = flags;
        cancellation = call.editor().cancellation();
        buffer = call.buffer();
        asking = flags.contains("c");
    }

    /** Replaces the nth match of each line, or all of them if that is 0. Returns whether anything matched. */
    boolean run(Span addressed, long nth) {
        if (buffer.text().isEmpty()
                && !flags.contains("n")
                && pattern.matcher(Text.NEWLINE).first(0, 1).isPresent()) {
            buffer.insert(0, Text.NEWLINE);
        }
        Text text = buffer.text();
        Span lines = new Span(addressed.from(), Math.max(1, addressed.to()));
        Occurrences occurrences = new Occurrences(text, pattern, nth, cancellation);
        try (Buffer.Batch batch = buffer.batch()) {
            Function<Span, Occurrences.Tally> singly =
                    part -> occurrences.walk(part, match -> take(text, match, occurrences, batch));
            if (!Sweep.isWorthwhile(lines) || !isLineByLine()) {
                tally = singly.apply(lines);
            } else {
                new Sweep(text, cancellation)
                        .over(lines, (piece, offset) -> prepare(piece, offset, nth), (piece, prepared) -> {
                            tally = tally.plus(
                                    prepared.isPresent() ? take(text, prepared.get(), batch) : singly.apply(piece));
                            return true;
                        });
            }
        } finally {
            call.get(Screen.class).spotlight(null);
        }
        if (begun) {
            markRange(lines);
        }
        for (Map.Entry<Long, String> command : commands) {
            call.goToLineAt(call.buffer().text().startOfLine(command.getKey()));
            call.get(Ex.class).run(command.getValue());
        }
        report();
        return tally.matched();
    }

    /** Whether each line can be dealt with knowing nothing of the others, or of the user. */
    private boolean isLineByLine() {
        return !asking && !flags.contains("x") && pattern.isLineByLine() && !replacement.needsLineNumber();
    }

    /** Runs on any thread. Empty if the piece, or what it becomes, is too much to hold in memory. */
    private Optional<Prepared> prepare(Text piece, long offset, long nth) {
        if (piece.length() > Sweep.MOST_COPIED_BYTES) {
            return Optional.empty();
        }
        Edits edits = new Edits(piece, offset);
        Consumer<Text> out = edits::append;
        boolean counting = flags.contains("n");
        Occurrences occurrences = new Occurrences(piece, pattern, nth, cancellation);
        Occurrences.Tally found = occurrences.walk(new Span(0, piece.length()), match -> {
            if (!counting) {
                edits.replace(match.start(), match.end());
                replacement.write(match, piece, out);
            }
            if (edits.length() > MOST_PREPARED_BYTES) {
                occurrences.stop();
            }
            return true;
        });
        return occurrences.isStopped() ? Optional.empty() : Optional.of(new Prepared(edits, found));
    }

    private Occurrences.Tally take(Text text, Prepared prepared, Buffer.Batch batch) {
        Edits edits = prepared.edits();
        if (edits.count() > 0) {
            note(text, edits.from(0), edits.to(edits.count() - 1), edits.length());
            batch.replace(edits);
        }
        return prepared.tally();
    }

    /** Returns whether the match counts as replaced. */
    private boolean take(Text text, Match match, Occurrences occurrences, Buffer.Batch batch) {
        if (flags.contains("n")) {
            return true;
        }
        Text result = replacement.apply(match, text);
        if (asking && !confirm(match, result, occurrences, batch)) {
            return false;
        }
        if (flags.contains("x")) {
            commands.add(Map.entry(text.lineOf(match.start()), result.string()));
            return false;
        }
        // The last line's end can be matched, but no line follows to be joined to it.
        long end = Math.max(match.start(), Math.min(match.end(), text.length() - 1));
        note(text, match.start(), end, result.length());
        batch.replace(match.start(), end, result);
        if (asking) {
            batch.close();
            call.window().moveTo(buffer.text().lineStart(lastEnd));
        }
        return true;
    }

    /** Notes that a part is about to be replaced by so many bytes. */
    private void note(Text text, long from, long to, long length) {
        if (!begun) {
            begun = true;
            Global.noteJump(call);
            firstChangedLine = text.lineStart(from);
            call.window().moveTo(firstChangedLine);
        }
        growth += length - (to - from);
        lastEnd = to + growth;
    }

    /**
     * As in Vim, the marks [ and ] go to the range's first and last lines, changed or not, and . to the first that
     * changed.
     */
    private void markRange(Span lines) {
        Text text = buffer.text();
        buffer.marks().set('.', firstChangedLine);
        buffer.marks().set('[', lines.from());
        buffer.marks()
                .set(']', text.lineStart(Math.min(Math.max(lastEnd, lines.to() + growth - 1), text.length() - 1)));
    }

    private boolean confirm(Match match, Text result, Occurrences occurrences, Buffer.Batch batch) {
        batch.close();
        call.window().moveTo(match.start() + growth);
        String question = "Replace with " + result.string(0, Math.min(result.length(), 30)) + " (y/n/a/q/l)? ";
        Screen screen = call.get(Screen.class);
        int answer;
        if (screen.device().isEmpty()) {
            call.get(Messages.class).info(Lines.string(buffer.text(), match.start() + growth));
            answer = (call.get(LineEditor.class)
                                    .read(LineEditor.Request.plain(question))
                                    .orElse("q") + "n")
                    .charAt(0);
        } else {
            screen.spotlight(new Span(match.start() + growth, match.end() + growth));
            screen.showPrompt(question, question.length());
            try {
                do {
                    answer = call.get(Keyboard.class).nextUnmapped();
                } while ("ynaql\033\003".indexOf(answer) < 0);
            } finally {
                screen.hidePrompt();
            }
        }
        asking = answer != 'a';
        if ("ql\033\003".indexOf(answer) >= 0) {
            occurrences.stop();
        }
        return "yal".indexOf(answer) >= 0;
    }

    private void report() {
        long replaced = tally.matches();
        String lines = " on " + tally.lines() + (tally.lines() == 1 ? " line" : " lines");
        if (flags.contains("n") && replaced > 0) {
            call.get(Messages.class).print(replaced + (replaced == 1 ? " match" : " matches") + lines);
        } else if (replaced > 0) {
            if (!asking) {
                call.goToLineAt(lastEnd);
            }
            if (Editing.isWorthReporting(call.window().settings(), replaced)
                    && !call.get(Global.class).isRunning()) {
                call.get(Messages.class).info(replaced + (replaced == 1 ? " substitution" : " substitutions") + lines);
            }
            if (flags.contains("p") || flags.contains("l") || flags.contains("#")) {
                Printer.of(call, flags).printCurrentLine();
            }
        }
    }
}
