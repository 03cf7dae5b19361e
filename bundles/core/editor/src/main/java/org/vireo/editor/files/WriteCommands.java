package org.vireo.editor.files;

import static org.vireo.api.ex.ExCommand.Range.ALL_LINES;
import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.COUNT;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.SHELL;

import java.nio.file.Path;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;

/** The commands that write, quit, or do both. */
final class WriteCommands {
    private static final ExCommand EXIT = ExCommand.of(
            "x[it]",
            ALL_LINES,
            "Write if there are changes, then close the window.",
            call -> {
                update(call);
                quit(call);
            },
            BANG,
            FILES,
            ExCommand.Takes.FORM);
    private static final ExCommand EXIT_ALL = ExCommand.of(
            "wqa[ll]",
            NONE,
            "Write every changed buffer, then leave the editor.",
            call -> {
                new BufferWriter(call.editor()).saveAll(call.bang());
                throw new Quit(0);
            },
            BANG);

    private static final ExCommand QUIT_ALL = ExCommand.of(
                    "qa[ll]",
                    NONE,
                    "Leave the editor. ! discards changes.",
                    call -> OpenFiles.of(call).quit(call.bang()),
                    BANG)
            .rated(Risk.HARMLESS);

    static final List<ExCommand> ALL = List.of(
            EXIT,
            EXIT.alias("exi[t]"),
            EXIT_ALL,
            EXIT_ALL.alias("xa[ll]"),
            ExCommand.of(
                    "w[rite]",
                    ALL_LINES,
                    "Write lines to a file, append them with >>, or send them to !command.",
                    WriteCommands::write,
                    BANG,
                    SHELL,
                    FILES,
                    ExCommand.Takes.FORM),
            ExCommand.of(
                    "up[date]",
                    ALL_LINES,
                    "Write if there are changes.",
                    WriteCommands::update,
                    BANG,
                    FILES,
                    ExCommand.Takes.FORM),
            ExCommand.of(
                    "sav[eas]",
                    NONE,
                    "Write to another file, and go on editing that one.",
                    call -> new BufferWriter(call.editor(), call.form())
                            .saveAs(call.get(FileNames.class).expandOne(call.argument()), call.bang()),
                    BANG,
                    FILES,
                    ExCommand.Takes.FORM),
            ExCommand.of(
                    "wa[ll]",
                    NONE,
                    "Write every changed buffer.",
                    call -> new BufferWriter(call.editor()).saveAll(call.bang()),
                    BANG),
            ExCommand.of(
                    "wq",
                    ALL_LINES,
                    "Write, then close the window.",
                    call -> {
                        write(call);
                        quit(call);
                    },
                    BANG,
                    FILES,
                    ExCommand.Takes.FORM),
            ExCommand.of(
                            "q[uit]",
                            NONE,
                            "Close the window; after the last, leave the editor. ! discards changes.",
                            WriteCommands::quit,
                            BANG)
                    .rated(Risk.HARMLESS),
            QUIT_ALL,
            QUIT_ALL.alias("quita[ll]"),
            ExCommand.of(
                            "cq[uit]",
                            NONE,
                            "Leave the editor without writing, with status 1 or the one given.",
                            call -> {
                                throw new Quit((int) call.count().orElse(1));
                            },
                            BANG,
                            COUNT)
                    .rated(Risk.HARMLESS));

    private WriteCommands() {}

    static void write(ExCall call) {
        String argument = call.argument();
        Buffer buffer = call.buffer();
        Span lines = call.lines();
        if (argument.startsWith("!")) {
            String command = call.get(FileNames.class).expandCommand(argument.substring(1));
            Text sent = buffer.text().slice(lines.from(), lines.to());
            buffer.marks().set('[', lines.from());
            buffer.marks().set(']', Math.max(lines.from(), lines.to() - 1));
            call.get(Events.class).fire("FilterWritePre", argument);
            int status = call.get(Shell.class).pipeLines(command, sent, call.get(Messages.class)::print);
            call.get(Events.class).fire("FilterWritePost", argument);
            if (status != 0) {
                throw new EditorException("The command ended with status " + status);
            }
            return;
        }
        if (argument.isEmpty() && ScratchBuffers.of(call.editor()).write(buffer)) {
            return;
        }
        boolean append = argument.startsWith(">>");
        String name = append ? argument.substring(2).strip() : argument;
        if (name.startsWith(">")) {
            throw new EditorException("Use :w or :w >>");
        }
        Path file = name.isEmpty()
                ? BufferWriter.fileOf(buffer)
                : call.get(FileNames.class).expandOne(name);
        new BufferWriter(call.editor(), call.form()).write(buffer, lines, file, append, call.bang());
    }

    private static void update(ExCall call) {
        if (call.buffer().isModified() || ScratchBuffers.of(call.editor()).awaitsWrite(call.buffer())) {
            write(call);
        }
    }

    /** Text that was just written whole to another file is safe, so the window may close. */
    private static void quit(ExCall call) {
        boolean savedElsewhere =
                !call.argument().isEmpty() && !call.argument().startsWith("!") && call.addresses() == 0;
        Buffer buffer = call.buffer();
        boolean excused = savedElsewhere && buffer.isModified();
        if (excused && call.get(Windows.class).all().size() > 1) {
            OpenFiles.of(call).close(call.window(), !buffer.settings().get(OptionKeys.HIDDEN));
        } else if (excused) {
            buffer.setModified(false);
            try {
                close(call);
            } catch (EditorException refused) {
                buffer.setModified(true);
                throw refused;
            }
        } else {
            close(call);
        }
    }

    private static void close(ExCall call) {
        if (call.bang()) {
            OpenFiles.of(call).protectHidden();
        }
        OpenFiles.of(call).close(call.window(), call.bang());
    }
}
