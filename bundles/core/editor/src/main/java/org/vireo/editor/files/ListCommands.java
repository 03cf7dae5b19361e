package org.vireo.editor.files;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.PLUS;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.script.ScriptRunner;

/** The commands that walk the argument list. */
final class ListCommands {
    private static final ExCommand PREVIOUS = ExCommand.of(
            "prev[ious]", NUMBER, "Edit the previous file of the argument list.", call -> step(call, -1), BANG, PLUS);
    private static final ExCommand REWIND = ExCommand.of(
            "rew[ind]",
            NONE,
            "Edit the first file of the argument list.",
            call -> goTo(call, arguments(call), 0),
            BANG,
            PLUS);

    private static final ExCommand WRITE_PREVIOUS = ExCommand.of(
            "wp[revious]",
            NONE,
            "Write, then edit the previous file of the argument list.",
            call -> {
                new BufferWriter(call.editor()).save(call.buffer(), call.bang());
                step(call, -1);
            },
            BANG);

    static final List<ExCommand> ALL = List.of(
            PREVIOUS,
            PREVIOUS.alias("N[ext]"),
            REWIND,
            REWIND.alias("fir[st]"),
            ExCommand.of(
                    "n[ext]",
                    NUMBER,
                    "Edit the next file of the argument list, or make these files the list.",
                    call -> orReplace(call, () -> step(call, 1)),
                    BANG,
                    PLUS,
                    FILES),
            ExCommand.of(
                    "ar[gs]",
                    NONE,
                    "Show the argument list, or make these files the list.",
                    call -> orReplace(call, () -> listArguments(call)),
                    BANG,
                    PLUS,
                    FILES),
            ExCommand.of(
                    "la[st]",
                    NONE,
                    "Edit the last file of the argument list.",
                    call -> goTo(call, arguments(call), arguments(call).size() - 1L),
                    BANG,
                    PLUS),
            ExCommand.of(
                    "wn[ext]",
                    NONE,
                    "Write, then edit the next file of the argument list.",
                    call -> {
                        new BufferWriter(call.editor()).save(call.buffer(), call.bang());
                        step(call, 1);
                    },
                    BANG),
            WRITE_PREVIOUS,
            WRITE_PREVIOUS.alias("wN[ext]"),
            ExCommand.of(
                    "argdo",
                    NUMBER,
                    "Run commands in each file of the argument list, or in those of a range.",
                    ListCommands::inEach,
                    BANG,
                    ExCommand.Takes.LINE));

    private ListCommands() {}

    private static List<Path> arguments(ExCall call) {
        return OpenFiles.of(call).arguments();
    }

    static long times(ExCall call) {
        return call.addresses() > 0 ? call.last() : 1;
    }

    private static void orReplace(ExCall call, Runnable withoutFiles) {
        if (call.argument().isEmpty()) {
            withoutFiles.run();
        } else {
            goTo(
                    call,
                    named(call).stream()
                            .map(file -> NameOptions.toEdit(call.editor(), call.argument(), file))
                            .toList(),
                    0);
        }
    }

    /** The files of a command's argument, of which there must be some. */
    static List<Path> named(ExCall call) {
        List<Path> files = call.get(FileNames.class).expand(call.argument());
        if (files.isEmpty()) {
            throw new EditorException(
                    call.argument().isEmpty() ? "A file name is needed" : "No file matches " + call.argument());
        }
        return files;
    }

    private static void step(ExCall call, int direction) {
        goTo(call, arguments(call), OpenFiles.of(call).currentArgument() + direction * times(call));
    }

    static void goTo(ExCall call, List<Path> files, long index) {
        if (index < 0 || index >= files.size()) {
            throw new EditorException(index < 0 ? "No earlier file to edit" : "No more files to edit");
        }
        OpenFiles workspace = OpenFiles.of(call);
        Buffer before = call.buffer();
        workspace.prepareToLeave(call.window(), call.bang(), true);
        workspace.visit(files.get((int) index), call.bang());
        if (call.bang() && before.equals(call.buffer())) {
            workspace.revert(true);
        }
        workspace.setArguments(files, (int) index);
        call.runPlusCommand();
    }

    private static void inEach(ExCall call) {
        String commands = call.commands();
        List<Path> files = arguments(call);
        List<Integer> range = call.addresses() == 0 ? List.of(1, files.size()) : ArgumentCommands.range(call, 1);
        for (int index = range.get(0) - 1; index < range.get(1); index++) {
            goTo(call, files, index);
            call.editor().service(ScriptRunner.class).run(call.editor(), commands);
        }
    }

    private static void listArguments(ExCall call) {
        StringJoiner names = new StringJoiner(" ");
        for (int index = 0; index < arguments(call).size(); index++) {
            String name = call.editor().nameOf(arguments(call).get(index));
            names.add(index == OpenFiles.of(call).currentArgument() ? "[" + name + "]" : name);
        }
        call.get(Messages.class).print(names.toString());
    }
}
