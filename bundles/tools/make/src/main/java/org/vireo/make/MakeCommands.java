package org.vireo.make;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.LINE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.expr.Expressions;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Workspace;

/** The commands that run a compiler, and that walk its errors. */
final class MakeCommands {
    static final List<ExCommand> ALL = List.of(
            ExCommand.of(
                    "mak[e]",
                    NONE,
                    "Run makeprg, and go to the first error.",
                    call -> compile(call, "makeprg"),
                    BANG,
                    LINE,
                    FILES),
            ExCommand.of(
                    "cc",
                    NONE,
                    "Run ccprg, on this file by default, and go to the first error.",
                    call -> compile(call, "ccprg"),
                    BANG,
                    LINE,
                    FILES),
            ExCommand.of(
                    "er[rlist]",
                    NONE,
                    "Go to the next error, or to the first one in a file of compiler output.",
                    MakeCommands::errlist,
                    BANG,
                    FILES),
            ExCommand.of("cn[ext]", NUMBER, "Go to the next error.", call -> step(call, 1), BANG),
            ExCommand.of("cp[revious]", NUMBER, "Go to the previous error.", call -> step(call, -1), BANG),
            ExCommand.of(
                    "cfir[st]",
                    NONE,
                    "Go to the first error.",
                    call -> call.get(ErrorList.class).goToEnd(false, call.bang()),
                    BANG),
            ExCommand.of(
                    "cla[st]",
                    NONE,
                    "Go to the last error.",
                    call -> call.get(ErrorList.class).goToEnd(true, call.bang()),
                    BANG),
            ExCommand.of(
                    "cl[ist]",
                    NONE,
                    "List the errors.",
                    call -> call.get(ErrorList.class).list()));

    private MakeCommands() {}

    private static void step(ExCall call, int direction) {
        call.get(ErrorList.class).step(direction * (call.addresses() > 0 ? call.last() : 1), call.bang());
    }

    private static void errlist(ExCall call) {
        ErrorList errors = call.get(ErrorList.class);
        if (!call.argument().isEmpty()) {
            read(call.editor(), call.get(FileNames.class).expandOne(call.argument()));
        }
        errors.step(1, call.bang());
    }

    static void startAtFirstError(Editor editor, String file) {
        read(editor, editor.resolve(file));
        editor.get(ErrorList.class).step(1, false);
    }

    private static void read(Editor editor, Path file) {
        editor.get(ErrorList.class)
                .replace(editor.get(Buffers.class).read(file).string().lines().toList());
    }

    private static void compile(ExCall call, String option) {
        call.get(Workspace.class).autowrite();
        if (call.buffer().isModified() && !call.bang()) {
            throw new EditorException(
                    "No write since last change of " + call.buffer().name() + " (add ! to override)");
        }
        List<String> output = new ArrayList<>();
        int status = call.get(Shell.class).build(command(call, option), line -> show(call, line), output::add);
        call.get(Events.class).fire("ShellCmdPost", call.buffer().name());
        if (call.get(ErrorList.class).replace(output)) {
            call.get(ErrorList.class).step(1, false);
        } else {
            call.get(Messages.class).info(status == 0 ? "No errors" : "The command ended with status " + status);
        }
    }

    private static String command(ExCall call, String option) {
        String program = call.window().settings().string(option);
        return call.get(Expressions.class)
                .fillProgram(
                        program.contains("$1") ? program : program + " $1",
                        call.argument().isEmpty()
                                ? ""
                                : call.get(FileNames.class).expandCommand(call.argument()),
                        call.get(Shell.class).syntax().quote(call.buffer().name()));
    }

    private static void show(ExCall call, String line) {
        call.get(Messages.class).print(ErrorList.uncoloured(line));
        call.get(Screen.class).redraw();
    }
}
