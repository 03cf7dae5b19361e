package org.vireo.ex;

import static org.vireo.api.ex.ExCommand.Range.CURRENT_LINE;
import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;
import static org.vireo.api.ex.ExCommand.Takes.LINE;
import static org.vireo.api.ex.ExCommand.Takes.SHELL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.platform.Risk;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;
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
                    "Run a script file, or the output of !command. With !, a missing file is no error.",
                    ScriptCommands::source,
                    BANG,
                    SHELL,
                    FILES),
            ExCommand.of(
                    "safer",
                    NONE,
                    "Run a script file under safer. With !, a missing file is no error.",
                    call -> call.get(Trust.class).safely(() -> source(call)),
                    BANG,
                    FILES),
            ExCommand.of("fini[sh]", NONE, "Stop running this script file.", call -> {
                throw new ScriptFiles.Finished();
            }),
            ExCommand.of("safel[y]", NONE, "Run commands under safer.", ScriptCommands::safely, LINE),
            ExCommand.of(
                            "deb[ug]",
                            NONE,
                            "Run commands a line at a time, asking before each.",
                            ScriptCommands::debug,
                            LINE)
                    .rated(Risk.CONTAINED));

    private ScriptCommands() {}

    private static void silently(ExCall call) {
        Messages messages = call.get(Messages.class);
        boolean wasQuiet = messages.isQuiet();
        messages.setQuiet(true);
        try {
            interpreter(call).run(call.argument());
        } catch (EditorException e) {
            if (!call.bang() || e instanceof Cancelled || e instanceof ScriptFiles.Finished) {
                throw e;
            }
        } finally {
            messages.setQuiet(wasQuiet);
        }
    }

    private static Interpreter interpreter(ExCall call) {
        return (Interpreter) call.get(Ex.class);
    }

    private static void safely(ExCall call) {
        String commands = call.block(call.argument());
        call.get(Trust.class).safely(() -> interpreter(call).run(commands));
    }

    private static void debug(ExCall call) {
        String commands = call.block(call.argument());
        interpreter(call).debug(() -> interpreter(call).run(commands));
    }

    private static void source(ExCall call) {
        if (call.argument().startsWith("!")) {
            StringJoiner output = new StringJoiner("\n");
            int status = call.get(Shell.class)
                    .pipeLines(
                            call.get(FileNames.class)
                                    .expandCommand(call.argument().substring(1)),
                            Text.EMPTY,
                            output::add);
            if (status != 0) {
                throw new EditorException("The command ended with status " + status + ", so its output was not run");
            }
            interpreter(call).runInScope(output.toString());
            return;
        }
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

    private static void requireOpen(ExCall call) {
        if (!call.window().settings().flag("open")) {
            throw new EditorException(":open and :visual need the option open");
        }
    }

    private static void visual(ExCall call) {
        requireOpen(call);
        if (!call.argument().isEmpty()) {
            interpreter(call)
                    .run("edit" + (call.bang() ? "! " : " ") + call.argument().replace("|", "\\|"));
        } else if (call.addresses() > 0) {
            call.goToLineAt(call.lines().to() - 1);
        }
        interpreter(call).endConversation();
    }

    private static void open(ExCall call) {
        requireOpen(call);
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
