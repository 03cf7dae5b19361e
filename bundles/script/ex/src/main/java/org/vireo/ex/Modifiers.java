package org.vireo.ex;

import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.LINE;
import static org.vireo.api.ex.ExCommand.Takes.SUBCOMMAND;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Mark;
import org.vireo.api.buffer.Marks;
import org.vireo.api.event.RepeatMemory;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.OptionKey;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The commands that go before another and spare something from it. Each reaches as far as the next {@code |}. */
final class Modifiers {
    static final List<ExCommand> ALL = List.of(
            of(
                    "keepj[umps]",
                    "Run a command without changing the jump list, the list of changes, or the marks ' . and ^.",
                    Modifiers::keepJumps),
            of(
                    "lock[marks]",
                    "Run a command, and leave the marks at the line numbers that they had.",
                    Modifiers::lockMarks),
            of(
                    "kee[pmarks]",
                    "Run a command. A filter keeps marks at their line numbers even without this, as in Vim.",
                    Modifiers::runNext),
            of(
                    "keepp[atterns]",
                    "Run a command without changing the last pattern or substitution.",
                    Modifiers::keepPatterns),
            of("keepa[lt]", "Run a command without changing the alternate file.", Modifiers::keepAlternate),
            of(
                            "noa[utocmd]",
                            "Run a command without autocommands.",
                            call -> with(call, OptionKeys.EVENTIGNORE, "all", () -> runNext(call)))
                    .rated(Risk.CONTAINED),
            of(
                    "verb[ose]",
                    "Run a command with the option verbose at 1, or at a count. With :set, name the script that set each option.",
                    Modifiers::verbosely));

    private Modifiers() {}

    private static ExCommand of(String spelling, String help, Consumer<ExCall> body) {
        return ExCommand.of(spelling, NUMBER, help, body, LINE, SUBCOMMAND)
                .completing(
                        (editor, typed) -> editor.get(Ex.class).complete(typed).candidates());
    }

    /** A range before the modifier, such as a selection leaves on the command line, is the command's. */
    private static void runNext(ExCall call) {
        String range = call.addresses() == 0 ? "" : (call.addresses() == 1 ? "" : call.first() + ",") + call.last();
        run(call, range + call.commands());
    }

    private static void run(ExCall call, String commands) {
        call.continueWith(((Interpreter) call.get(Ex.class)).runModified(commands, call::nextLine));
    }

    private static <T> void with(ExCall call, OptionKey<T> option, T value, Runnable work) {
        Settings global = call.get(Options.class).global();
        T before = global.get(option);
        global.set(option, value);
        try {
            work.run();
        } finally {
            global.set(option, before);
        }
    }

    private static void verbosely(ExCall call) {
        with(call, OptionKeys.VERBOSE, call.addresses() == 0 ? 1 : call.last(), () -> run(call, call.commands()));
        String[] words = call.commands().split("[ \t]+", 2);
        if (words.length == 2 && words[0].matches("se|set|setl(o|oc|oca|ocal)?")) {
            call.get(SettingOrigins.class).tellOf(words[1]);
        }
    }

    private static void keepJumps(ExCall call) {
        Marks marks = call.buffer().marks();
        Map<Character, Mark> kept = new HashMap<>();
        for (char name : List.of('.', '^')) {
            marks.get(name).ifPresent(offset -> kept.put(name, marks.track(offset)));
        }
        try {
            call.window().keepingJumps(() -> runNext(call));
        } finally {
            marks.remove('.');
            marks.remove('^');
            kept.forEach((name, mark) -> {
                marks.set(name, mark.offset());
                mark.close();
            });
        }
    }

    private static void lockMarks(ExCall call) {
        Buffer buffer = call.buffer();
        Text before = buffer.text();
        Map<Character, Long> kept = new HashMap<>();
        buffer.marks().names().stream()
                .filter(name -> ".[]".indexOf(name) < 0)
                .forEach(name -> kept.put(name, buffer.marks().require(name)));
        try {
            runNext(call);
        } finally {
            Text now = buffer.text();
            if (!now.equals(before)) {
                kept.forEach((name, offset) -> {
                    long line = Math.min(now.startOfLine(before.lineOf(offset)), Lines.last(now));
                    buffer.marks().set(name, Math.min(line + offset - before.lineStart(offset), now.lineEnd(line)));
                });
            }
        }
    }

    private static void keepPatterns(ExCall call) {
        List<Runnable> kept = call.editor().extensions().active(RepeatMemory.class).stream()
                .filter(memory -> !memory.name().equals("."))
                .map(memory -> memory.keeper().apply(call.editor()))
                .toList();
        try {
            runNext(call);
        } finally {
            kept.forEach(Runnable::run);
        }
    }

    private static void keepAlternate(ExCall call) {
        Window window = call.window();
        List<Window> old = List.copyOf(call.get(Windows.class).all());
        Optional<Buffer> buffer = window.alternate();
        Optional<Path> file = window.alternateFile();
        try {
            runNext(call);
        } finally {
            window.setAlternate(buffer.orElse(null), file.orElse(null));
            if (!old.contains(call.window())) {
                call.window().setAlternate(buffer.orElse(null), file.orElse(null));
            }
        }
    }
}
