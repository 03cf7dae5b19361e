package org.vireo.editor.files;

import static org.vireo.api.ex.ExCommand.Range.CURRENT_LINE;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.SHELL;
import static org.vireo.api.ex.ExCommand.Takes.ZERO;

import java.nio.file.Path;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.IncomingText;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.CommandPrompt;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;

/** {@code :read}. */
final class ReadCommand {
    static final ExCommand COMMAND = ExCommand.of(
                    "r[ead]",
                    CURRENT_LINE,
                    "Put a file, or the output of !command, after a line.",
                    ReadCommand::read,
                    ZERO,
                    SHELL,
                    FILES,
                    ExCommand.Takes.FORM)
            .rated(Risk.HARMLESS);

    private ReadCommand() {}

    private static void read(ExCall call) {
        boolean command = call.argument().startsWith("!");
        Path file = command
                ? null
                : call.argument().isEmpty()
                        ? BufferWriter.fileOf(call.buffer())
                        : call.get(FileNames.class).expandOne(call.argument());
        if (command) {
            // Before the event, whose hooks would be told of the command.
            call.get(Trust.class).require(Permission.PROGRAMS, "Running a program");
        }
        String subject = file == null ? call.argument() : call.editor().nameOf(file);
        String event = command ? "FilterRead" : "FileRead";
        call.get(Events.class).fire(event + "Pre", subject);
        Text lines =
                IncomingText.beautified(call.buffer().settings(), file == null ? output(call) : content(call, file));
        if (!lines.isEmpty()) {
            insert(call, lines, command);
        }
        call.get(Events.class).fire(event + "Post", subject);
    }

    private static void insert(ExCall call, Text lines, boolean command) {
        boolean inEx = call.editor().service(CommandPrompt.class).isConversing(call.editor());
        Buffer buffer = call.buffer();
        // A listener may have shortened the text.
        long at = buffer.text().lineStart(call.lines().to());
        if (buffer.text().isEmpty() && !inEx) {
            // On the screen an empty buffer has one empty line, and that stays.
            buffer.insert(0, Text.NEWLINE);
            at = call.addresses() > 0 && call.last() == 0 ? 0 : 1;
        }
        buffer.insert(at, lines);
        call.goToLineAt(command || inEx ? at + lines.length() - 1 : at);
    }

    private static Text content(ExCall call, Path file) {
        Text lines = call.get(Buffers.class).read(file, call.form(), call.buffer());
        if (!call.argument().isEmpty()) {
            call.window().setAlternateFile(file);
        }
        call.get(Messages.class)
                .info(BufferWriter.quoted(call.editor().nameOf(file)) + " " + BufferWriter.sizeOf(lines));
        return lines;
    }

    private static Text output(ExCall call) {
        TextBuilder output = call.get(Buffers.class).newText();
        call.get(Shell.class)
                .pipe(
                        call.get(FileNames.class).expandCommand(call.argument().substring(1)),
                        Text.EMPTY,
                        output::append);
        Text text = output.build();
        return text.byteAt(text.length() - 1) == '\n'
                ? text
                : output.append(Text.NEWLINE).build();
    }
}
