package org.vireo.editor.shell;

import java.util.List;
import java.util.Set;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.IncomingText;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Workspace;

/** {@code :!}, {@code :shell} and {@code :suspend}. */
final class ShellCommands {
    /** What shells end with if a command cannot be run, or is not found. */
    private static final Set<Integer> NOT_RUN = Set.of(126, 127);

    /** 128 plus the signals for a hang-up, ^C, ^\, an abort, a kill, a bad address and a request to end. */
    private static final Set<Integer> KILLED = Set.of(129, 130, 131, 134, 137, 139, 143);

    private static final int LONGEST_COMPLAINT = 200;

    private static final ExCommand SUSPEND = ExCommand.of(
            "su[spend]",
            ExCommand.Range.NONE,
            "Stop the editor, for the shell's fg to continue.",
            ShellCommands::suspend,
            ExCommand.Takes.BANG);

    static final List<ExCommand> ALL = List.of(
            ExCommand.of(
                    "!",
                    ExCommand.Range.CURRENT_LINE,
                    "Run a shell command. With addresses, filter those lines through it. :!start does not wait.",
                    ShellCommands::bang,
                    ExCommand.Takes.LINE,
                    ExCommand.Takes.FILES),
            ExCommand.of("sh[ell]", ExCommand.Range.NONE, "Start an interactive shell.", call -> {
                processes(call).openShell();
                call.get(Events.class).fire("ShellCmdPost", call.buffer().name());
            }),
            SUSPEND,
            SUSPEND.alias("st[op]"));

    private ShellCommands() {}

    private static ChildProcesses processes(ExCall call) {
        return (ChildProcesses) call.get(Shell.class);
    }

    private static void bang(ExCall call) {
        String command = call.get(FileNames.class).expandCommand(call.argument().stripLeading());
        if (command.isBlank()) {
            throw new EditorException("Which shell command?");
        }
        if (call.addresses() == 0
                && Words.first(command).equals("start")
                && !Words.first(call.argument()).isEmpty()) {
            call.get(Workspace.class).autowrite();
            processes(call).detach(Words.rest(command));
            return;
        }
        int status = call.addresses() > 0 ? filter(call, command) : show(call, command);
        if (status != 0) {
            call.get(Messages.class).info("The command ended with status " + status);
        }
    }

    private static int show(ExCall call, String command) {
        call.get(Workspace.class).autowrite();
        if (call.buffer().isModified() && call.window().settings().flag("warn")) {
            call.get(Messages.class).warning("[No write since last change]");
        }
        int status = processes(call).show(command);
        call.get(Events.class).fire("ShellCmdPost", call.buffer().name());
        return status;
    }

    private static int filter(ExCall call, String command) {
        Span lines = call.lines();
        TextBuilder output = call.get(Buffers.class).newText();
        int status =
                processes(call).pipe(command, call.buffer().text().slice(lines.from(), lines.to()), output::append);
        Text result = output.build();
        if (NOT_RUN.contains(status)) {
            String complaint = Lines.string(result.slice(0, Math.min(result.length(), LONGEST_COMPLAINT)), 0);
            throw new EditorException(
                    "The text is unchanged: " + (complaint.isBlank() ? "the command could not be run" : complaint));
        }
        if (KILLED.contains(status)) {
            throw new EditorException("The text is unchanged: the command was ended by signal " + (status - 128));
        }
        if (result.byteAt(result.length() - 1) != '\n') {
            result = output.append(Text.NEWLINE).build();
        }
        call.buffer()
                .replace(
                        lines.from(),
                        lines.to(),
                        IncomingText.beautified(call.buffer().settings(), result));
        call.goToLineAt(lines.from());
        return status;
    }

    private static void suspend(ExCall call) {
        processes(call).requireAllowed();
        if (!call.bang()) {
            call.get(Workspace.class).autowrite();
        }
        call.get(Screen.class)
                .device()
                .orElseThrow(() -> new EditorException("There is no terminal to give back"))
                .suspend();
    }
}
