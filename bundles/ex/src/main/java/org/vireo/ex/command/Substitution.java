package org.vireo.ex.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;

/** One run of {@code :s} over some lines. It searches a snapshot, and applies its replacements in a batch. */
final class Substitution {
    private final ExCall call;
    private final Pattern pattern;
    private final Replacement replacement;
    private final String flags;
    private final Buffer buffer;
    /** With the flag x, what is to be run, and on which line. */
    private final List<Map.Entry<Long, String>> commands = new ArrayList<>();

    private boolean asking;
    private boolean stopped;
    private boolean matched;
    private long replaced;
    private long linesChanged;
    private long growth;
    private long lastEnd;

    Substitution(ExCall call, Pattern pattern, Replacement replacement, String flags) {
        this.call = call;
        this.pattern = pattern;
        this.replacement = replacement;
        this.flags = flags;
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
        long limit = Math.max(1, addressed.to());
        Pattern.Matcher matcher = pattern.matcher(text);
        try (Buffer.Batch batch = buffer.batch()) {
            for (long at = addressed.from(); at < limit && !stopped; ) {
                Optional<Match> first = matcher.first(at, limit);
                at = first.isEmpty() ? limit : inLine(text, matcher, first.get(), nth, batch);
            }
        } finally {
            call.get(Screen.class).spotlight(null);
        }
        for (Map.Entry<Long, String> command : commands) {
            call.goToLineAt(call.buffer().text().startOfLine(command.getKey()));
            call.get(Ex.class).run(command.getValue());
        }
        report();
        return matched;
    }

    /** Deals with the line of a match, and returns where to search next. */
    private long inLine(Text text, Pattern.Matcher matcher, Match first, long nth, Buffer.Batch batch) {
        call.editor().cancellation().check();
        matched = true;
        long lineEnd = text.lineEnd(first.start());
        long before = replaced;
        Match match = first;
        for (long number = 1; ; number++) {
            if (nth == 0 || number == nth) {
                replace(text, match, batch);
            }
            Optional<Match> next = number == nth || stopped || match.end() >= lineEnd
                    ? Optional.empty()
                    : matcher.first(match.end(), lineEnd + 1);
            if (next.isPresent() && next.get().end() == match.end()) {
                // An empty match just where the last one ended does not count.
                long further = Chars.next(text, match.end());
                next = further >= lineEnd ? Optional.empty() : matcher.first(further, lineEnd + 1);
            }
            if (next.isEmpty()) {
                break;
            }
            match = next.get();
        }
        linesChanged += replaced > before ? 1 : 0;
        return Math.max(lineEnd + 1, match.end());
    }

    private void replace(Text text, Match match, Buffer.Batch batch) {
        if (flags.contains("n")) {
            replaced++;
            return;
        }
        Text result = replacement.apply(match, text);
        if (asking && !confirm(match, result, batch)) {
            return;
        }
        if (flags.contains("x")) {
            commands.add(Map.entry(text.lineOf(match.start()), result.string()));
            return;
        }
        if (replaced++ == 0) {
            Global.noteJump(call);
            call.window().moveTo(text.lineStart(match.start()));
        }
        batch.replace(match.start(), match.end(), result);
        growth += result.length() - (match.end() - match.start());
        lastEnd = match.end() + growth;
        if (asking) {
            batch.close();
            call.window().moveTo(buffer.text().lineStart(lastEnd));
        }
    }

    private boolean confirm(Match match, Text result, Buffer.Batch batch) {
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
        stopped = "ql\033\003".indexOf(answer) >= 0;
        return "yal".indexOf(answer) >= 0;
    }

    private void report() {
        String lines = " on " + linesChanged + (linesChanged == 1 ? " line" : " lines");
        if (flags.contains("n") && replaced > 0) {
            call.get(Messages.class).print(replaced + (replaced == 1 ? " match" : " matches") + lines);
        } else if (replaced > 0) {
            if (!asking) {
                call.goToLineAt(lastEnd);
            }
            if (replaced > call.window().settings().number("report")
                    && !call.get(Global.class).isRunning()) {
                call.get(Messages.class).info(replaced + " substitutions" + lines);
            }
            if (flags.contains("p") || flags.contains("l") || flags.contains("#")) {
                Printer.of(call, flags).printCurrentLine();
            }
        }
    }
}
