package org.vireo.ex.command;

import static org.vireo.api.ex.ExCommand.Range.CURRENT_LINE;
import static org.vireo.api.ex.ExCommand.Takes.LINE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Authority;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.ex.parse.Scanner;

/** Reads {@code :s}, {@code :&} and {@code :~}, and remembers the last of them. */
public final class Substitute {
    public static final List<ExCommand> ALL = List.of(
            ExCommand.of(
                    "s[ubstitute]",
                    CURRENT_LINE,
                    "Replace matches: /pattern/replacement/flags count. Flags: g c e i I n p l x # & .N",
                    call -> call.get(Substitute.class).run(call),
                    LINE),
            ExCommand.of(
                    "&",
                    CURRENT_LINE,
                    "Repeat the last substitution; with the flag &, keeping its flags.",
                    call -> call.get(Substitute.class).repeat(call, new Scanner(call.argument()), false),
                    LINE),
            ExCommand.of(
                    "~",
                    CURRENT_LINE,
                    "Repeat the last replacement, for the last pattern searched for.",
                    call -> call.get(Substitute.class).repeat(call, new Scanner(call.argument()), true),
                    LINE));

    private String pattern = "";
    private @Nullable String replacement;
    private String flags = "";

    /** Who wrote the replacement, or asked for it to be run. */
    private Authority author = Authority.USER;

    public Runnable keep() {
        String keptPattern = pattern;
        String keptReplacement = replacement;
        String keptFlags = flags;
        Authority keptAuthor = author;
        return () -> {
            pattern = keptPattern;
            replacement = keptReplacement;
            flags = keptFlags;
            author = keptAuthor;
        };
    }

    private void run(ExCall call) {
        Scanner in = new Scanner(call.argument());
        if (in.atEnd() || in.sees("|\"&\\") || Character.isLetterOrDigit(in.peek())) {
            repeat(call, in, false);
            return;
        }
        char delimiter = in.take();
        String given = in.pattern(call.get(Patterns.class), delimiter);
        String written = in.accept(delimiter) ? readReplacement(call, in, delimiter) : "";
        call.get(Search.class).use(given, Patterns.Case.BY_OPTIONS);
        pattern = given.isEmpty() ? call.get(Search.class).lastSource().orElseThrow() : given;
        author = (written.contains("~") || written.equals("%") ? author : Authority.USER)
                .and(call.editor().actors().authority());
        replacement = Replacement.withPrevious(
                written,
                replacement == null ? "" : replacement,
                call.window().settings().get(OptionKeys.MAGIC));
        repeat(call, in, false);
    }

    /** A backslash at the end of a line puts a newline in the replacement, which goes on in the next. */
    private static String readReplacement(ExCall call, Scanner in, char delimiter) {
        StringBuilder text = new StringBuilder();
        while (!in.atEnd() && !in.accept(delimiter)) {
            char c = in.take();
            if (c == '\\' && in.atEnd() && call.get(Ex.class).isConversing()) {
                in.extend(call.nextLine().orElse(""));
                text.append('\n');
            } else if (c == '\\' && !in.atEnd()) {
                text.append(in.peek() == delimiter && "&~".indexOf(delimiter) < 0 ? "" : "\\")
                        .append(in.take());
            } else {
                text.append(c);
            }
        }
        return text.toString();
    }

    /** Refused, the flag is not kept either, or the user's next {@code :&&} would run the replacement. */
    private void requireTrustToRun(ExCall call) {
        String wanted = flags;
        flags = "";
        call.get(Trust.class).require(Risk.CONTAINED, "The flag x");
        flags = wanted;
        author = author.and(call.editor().actors().authority());
    }

    private void repeat(ExCall call, Scanner in, boolean lastSearch) {
        if (replacement == null && lastSearch && in.sees("&")) {
            // This is g&, which Vim lets delete the matches of a search.
            replacement = "";
        }
        if (replacement == null) {
            throw new EditorException("No previous substitution");
        }
        String lasting = call.window().settings().flag("edcompatible") ? flags.replaceAll("[^gc]", "") : "";
        flags = (in.accept('&') ? flags : lasting) + in.takeWhile(c -> "gceiInplrx# \t".indexOf(c) >= 0);
        // Naming g or c a second time turns it off again.
        flags = flags.replaceAll("g([^g]*)g", "$1").replaceAll("c([^c]*)c", "$1");
        if (flags.contains("x")) {
            requireTrustToRun(call);
        }
        long only = in.accept('.') ? in.number() : 0;
        Span lines = call.lines();
        Text text = call.buffer().text();
        if (in.seesDigit()) {
            long count = in.number();
            if (count == 0) {
                throw new EditorException("A count must be positive");
            }
            lines = new Span(text.startOfLine(call.last()), text.startOfLine(call.last() + count));
        }
        flags += in.takeWhile(c -> "pl# ".indexOf(c) >= 0);
        call.continueWith(in.commandsAfter());

        Settings settings = call.window().settings();
        Patterns.Case rule = flags.contains("I")
                ? Patterns.Case.EXACT
                : flags.contains("i") ? Patterns.Case.IGNORED : Patterns.Case.BY_OPTIONS;
        Pattern compiled = call.get(Search.class).use(lastSearch || flags.contains("r") ? "" : pattern, rule);
        call.get(Patterns.class).setLastReplacement(replacement);
        boolean traditional = settings.get(OptionKeys.COMPATIBLE);
        boolean every = flags.contains("g") ? traditional || !settings.flag("gdefault") : settings.flag("gdefault");
        Replacement parsed = new Replacement(
                call.get(Patterns.class).withOptionValues(replacement), settings.get(OptionKeys.MAGIC), traditional);
        Span within = lines;
        boolean[] found = {false};
        call.editor()
                .actors()
                .also(
                        author,
                        () -> found[0] = new Substitution(call, compiled, parsed, flags)
                                .run(within, only > 0 ? only : every ? 0 : 1));
        if (!found[0] && !flags.contains("e") && !call.get(Global.class).forgivesMisses()) {
            throw traditional && settings.get(OptionKeys.REPORT) == 0
                    ? EditorException.silent()
                    : new EditorException("Pattern not found: " + compiled);
        }
    }
}
