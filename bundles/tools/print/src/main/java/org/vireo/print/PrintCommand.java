package org.vireo.print;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;

/** {@code :lpr}. The printout is made in full before it is sent, so a failure or ^C until then sends nothing. */
final class PrintCommand {
    static final ExCommand LPR = ExCommand.of(
                    "lp[r]",
                    ExCommand.Range.ALL_LINES,
                    "Print lines as their display mode shows them, to a file, >>file or !command.",
                    PrintCommand::print,
                    ExCommand.Takes.BANG,
                    ExCommand.Takes.FILES,
                    ExCommand.Takes.SHELL)
            .rated(Risk.CONTAINED);

    private PrintCommand() {}

    private static void print(ExCall call) {
        String given = call.argument().strip();
        String target =
                given.isEmpty() ? call.window().settings().string("lpout").strip() : given;
        if (target.startsWith("!")) {
            toCommand(call, target.substring(1));
        } else {
            boolean append = target.startsWith(">>");
            toFile(call, append ? target.substring(2).strip() : target, append);
        }
    }

    private static void toCommand(ExCall call, String written) {
        if (written.isBlank()) {
            throw new EditorException("Give a command to print to");
        }
        String command = call.get(FileNames.class).expandCommand(written);
        Printout printout = Printout.of(call.editor(), call.window(), call.lines());
        int status = call.get(Shell.class).pipeLines(command, printout.bytes(), call.get(Messages.class)::print);
        if (status != 0) {
            throw new EditorException("The print command ended with status " + status);
        }
        report(call, printout, "!" + command);
    }

    private static void toFile(ExCall call, String name, boolean append) {
        if (name.isEmpty() || name.startsWith(">")) {
            throw new EditorException("Give a file, >>file or !command to print to, here or in lpout");
        }
        if (!call.window().settings().get(OptionKeys.WRITE)) {
            throw new EditorException("Writing is turned off: see the option write");
        }
        Path file = call.get(FileNames.class).expandOne(name);
        String shown = call.editor().nameOf(file);
        call.get(Trust.class).require(Permission.FILES, "Printing to " + shown);
        // A device, such as /dev/lp0, exists to be written to.
        if (Files.isRegularFile(file) && !append && !call.bang()) {
            throw new EditorException(shown + " exists (add ! to override)");
        }
        Printout printout = Printout.of(call.editor(), call.window(), call.lines());
        StandardOpenOption how = append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING;
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, how)) {
            printout.bytes().forEachRun((bytes, offset, length) -> {
                call.editor().cancellation().checkIfSlow();
                out.write(bytes, offset, length);
            });
        } catch (IOException e) {
            throw EditorException.of("Cannot print to " + shown, e);
        }
        report(call, printout, shown);
    }

    private static void report(ExCall call, Printout printout, String target) {
        call.get(Messages.class)
                .info(printout.pages() + (printout.pages() == 1 ? " page" : " pages") + " printed to " + target);
    }
}
