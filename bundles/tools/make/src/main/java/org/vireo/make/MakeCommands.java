package org.vireo.make;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;
import static org.vireo.api.ex.ExCommand.Takes.LINE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

/** The commands that run a compiler, and elvis's way to walk its errors. */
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
                    "lmak[e]",
                    NONE,
                    "Run makeprg for the location list, and go to the first error unless there is a !.",
                    MakeCommands::makeLocally,
                    BANG,
                    KEYS,
                    FILES),
            ExCommand.of(
                    "cc",
                    NUMBER,
                    "Run ccprg, on this file by default, and go to the first error. With just a number, go to that entry of the quickfix list.",
                    MakeCommands::compileOrGo,
                    BANG,
                    LINE,
                    FILES),
            ExCommand.of(
                    "er[rlist]",
                    NONE,
                    "Go to the next error, or to the first one in a file of compiler output.",
                    MakeCommands::errlist,
                    BANG,
                    FILES));

    /** After this many lines of a program's output, the screen is drawn only once for as many again. */
    private static final int LINES_DRAWN_SINGLY = 200;

    private MakeCommands() {}

    /** What a program printed, and its status. */
    record Output(List<String> lines, int status) {}

    static Output run(ExCall call, String command) {
        List<String> lines = new ArrayList<>();
        int status = call.get(Shell.class).build(command, line -> show(call, line, lines.size()), lines::add);
        call.get(Events.class).fire("ShellCmdPost", call.buffer().name());
        return new Output(lines, status);
    }

    static void startAtFirstError(Editor editor, String file) {
        ListStack stack = read(editor, editor.resolve(file));
        new Jump(editor, stack).to(firstError(stack), false);
    }

    private static void errlist(ExCall call) {
        ListStack stack = call.argument().isEmpty()
                ? call.get(Stacks.class).quickfix()
                : read(call.editor(), call.get(FileNames.class).expandOne(call.argument()));
        ErrorList list = stack.filled();
        new Jump(call.editor(), stack).to(list.isVisited() ? list.away(1, 1, false) : firstError(stack), call.bang());
    }

    private static int firstError(ListStack stack) {
        if (!stack.filled().hasRecognized()) {
            throw new EditorException("No errors");
        }
        return stack.filled().current();
    }

    private static ListStack read(Editor editor, Path file) {
        Filling filling = Filling.of(editor, editor.get(Stacks.class).quickfix(), "cfile");
        filling.from(editor.nameOf(file), () -> filling.read(ReadCommands.linesOf(editor, file), "errorformat"));
        return filling.stack();
    }

    private static void compileOrGo(ExCall call) {
        Matcher number = Pattern.compile("(\\d*)\\s*(?:\\|(.*))?").matcher(call.argument());
        if (number.matches() && (call.addresses() > 0 || !number.group(1).isEmpty())) {
            long entry = number.group(1).isEmpty() ? call.last() : Twins.parse(number.group(1));
            WalkCommands.goTo(call, call.get(Stacks.class).quickfix(), entry);
            if (number.group(2) != null) {
                call.continueWith(number.group(2));
            }
        } else if (call.addresses() > 0) {
            throw new EditorException(":cc takes a number or arguments, not both");
        } else {
            compile(call, "ccprg");
        }
    }

    private static void compile(ExCall call, String option) {
        call.get(Workspace.class).autowrite();
        if (call.buffer().isModified() && !call.bang()) {
            throw new EditorException(
                    "No write since last change of " + call.buffer().name() + " (add ! to override)");
        }
        build(call, Filling.of(call.editor(), call.get(Stacks.class).quickfix(), "make"), option, true);
    }

    private static void makeLocally(ExCall call) {
        call.get(Workspace.class).autowrite();
        ListStack stack = call.get(Stacks.class).locations(call.window());
        build(call, Filling.of(call.editor(), stack, "make"), "makeprg", !call.bang());
    }

    private static void build(ExCall call, Filling filling, String option, boolean jumps) {
        int[] status = {0};
        List<Diagnostic> found = filling.from(call.argument(), () -> {
            Output output = run(call, command(call, option));
            status[0] = output.status();
            return filling.read(output.lines(), "errorformat");
        });
        if (found.stream().noneMatch(Diagnostic::recognized)) {
            call.get(Messages.class).info(status[0] == 0 ? "No errors" : "The command ended with status " + status[0]);
        } else if (jumps) {
            filling.jump(false);
        }
    }

    private static String command(ExCall call, String option) {
        String program = call.window().settings().string(option).replace("$*", "$1");
        return call.get(Expressions.class)
                .fillProgram(
                        program.contains("$1") ? program : program + " $1",
                        call.argument().isEmpty()
                                ? ""
                                : call.get(FileNames.class).expandCommand(call.argument()),
                        call.get(Shell.class).syntax().quote(call.buffer().name()));
    }

    private static void show(ExCall call, String line, int soFar) {
        call.get(Messages.class).print(Filling.uncoloured(line));
        if (soFar < LINES_DRAWN_SINGLY || soFar % LINES_DRAWN_SINGLY == 0) {
            call.get(Screen.class).redraw();
        }
    }
}
