package org.vireo.ex;

import static org.vireo.api.ex.ExCommand.Range.CURRENT_LINE;
import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.ex.parse.Scanner;

/** The commands that run other commands, and that leave ex mode. */
final class ScriptCommands {
    private static final ExCommand AT = ExCommand.of(
            "@",
            CURRENT_LINE,
            "Run a register as ex commands; @@ runs the last one again.",
            ScriptCommands::runRegister,
            KEYS);
    private static final ExCommand VISUAL = ExCommand.of(
            "vi[sual]",
            CURRENT_LINE,
            "Leave ex mode, at a line or in another file.",
            ScriptCommands::visual,
            BANG,
            FILES);

    static final List<ExCommand> ALL = List.of(
            AT,
            AT.alias("*"),
            ExCommand.of(
                    "sil[ent]",
                    NONE,
                    "Run commands without their remarks; with !, an error in them is no error.",
                    ScriptCommands::silently,
                    BANG,
                    ExCommand.Takes.LINE),
            VISUAL,
            ExCommand.of(
                    "o[pen]",
                    CURRENT_LINE,
                    "Leave ex mode, at a line or a /pattern/ in it. As in Vim, open mode is visual mode.",
                    ScriptCommands::open,
                    KEYS),
            ExCommand.of(
                    "so[urce]",
                    NONE,
                    "Run a file of ex commands. With !, a missing file is no error.",
                    ScriptCommands::source,
                    BANG,
                    FILES));

    private ScriptCommands() {}

    private static void silently(ExCall call) {
        Messages messages = call.get(Messages.class);
        boolean wasQuiet = messages.isQuiet();
        messages.setQuiet(true);
        try {
            interpreter(call).run(call.argument());
        } catch (EditorException e) {
            if (!call.bang() || e instanceof Cancelled) {
                throw e;
            }
        } finally {
            messages.setQuiet(wasQuiet);
        }
    }

    private static Interpreter interpreter(ExCall call) {
        return (Interpreter) call.get(Ex.class);
    }

    private static void source(ExCall call) {
        Path script = call.get(FileNames.class).expandOne(call.argument());
        if (!call.bang() || Files.exists(script)) {
            interpreter(call).source(script);
        }
    }

    private static void runRegister(ExCall call) {
        String name = call.argument().strip();
        if (name.length() > 1) {
            throw new EditorException("Not a register: " + name);
        }
        if (call.addresses() > 0) {
            call.goToLineAt(call.lines().to() - 1);
        }
        interpreter(call).runRegister(name.isEmpty() || name.equals("*") ? '@' : name.charAt(0));
    }

    private static void visual(ExCall call) {
        if (!call.argument().isEmpty()) {
            interpreter(call)
                    .run("edit" + (call.bang() ? "! " : " ") + call.argument().replace("|", "\\|"));
        } else if (call.addresses() > 0) {
            call.goToLineAt(call.lines().to() - 1);
        }
        interpreter(call).endConversation();
    }

    private static void open(ExCall call) {
        call.goToLineAt(call.lines().to() - 1);
        Scanner in = new Scanner(call.argument());
        if (!in.atEnd()) {
            Pattern pattern = call.get(Search.class)
                    .use(in.pattern(call.get(Patterns.class), in.take()), Patterns.Case.BY_OPTIONS);
            Match match = pattern.matcher(call.buffer().text())
                    .first(call.lines().from(), call.lines().to())
                    .orElseThrow(() -> new EditorException("Pattern not found: " + pattern));
            call.window().moveTo(match.cursor());
        }
        interpreter(call).endConversation();
    }
}
