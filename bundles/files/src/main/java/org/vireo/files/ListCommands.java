package org.vireo.files;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.PLUS;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The commands that walk the argument list and the buffer list. */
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
    private static final ExCommand BUFFERS = ExCommand.of(
                    "buffers", NONE, "List the buffers.", ListCommands::listBuffers)
            .rated(Risk.HARMLESS);
    private static final ExCommand BUFFER_BACK =
            ExCommand.of("bp[revious]", NUMBER, "Show the previous buffer.", call -> cycle(call, -1), BANG);

    static final List<ExCommand> ALL = List.of(
            PREVIOUS,
            PREVIOUS.alias("N[ext]"),
            REWIND,
            REWIND.alias("fir[st]"),
            BUFFERS,
            BUFFERS.alias("ls"),
            BUFFER_BACK,
            BUFFER_BACK.alias("bN[ext]"),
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
                        new Writer(call.editor()).save(call.buffer(), call.bang());
                        step(call, 1);
                    },
                    BANG),
            ExCommand.of(
                            "b[uffer]",
                            NUMBER,
                            "Show a buffer, by its number or a part of its name; with neither, list them.",
                            ListCommands::buffer,
                            BANG,
                            TEXT)
                    .completing(ListCommands::bufferNames),
            ExCommand.of("bn[ext]", NUMBER, "Show the next buffer.", call -> cycle(call, 1), BANG),
            ExCommand.of(
                            "bd[elete]",
                            NUMBER,
                            "Drop a buffer from the list, and close its windows.",
                            ListCommands::delete,
                            BANG,
                            TEXT)
                    .completing(ListCommands::bufferNames));

    private ListCommands() {}

    private static List<Path> arguments(ExCall call) {
        return OpenFiles.of(call).arguments();
    }

    private static long times(ExCall call) {
        return call.addresses() > 0 ? call.last() : 1;
    }

    private static void orReplace(ExCall call, Runnable withoutFiles) {
        if (call.argument().isEmpty()) {
            withoutFiles.run();
        } else {
            goTo(
                    call,
                    call.get(FileNames.class).expand(call.argument()).stream()
                            .map(file -> NameOptions.toEdit(call.editor(), call.argument(), file))
                            .toList(),
                    0);
        }
    }

    private static void step(ExCall call, int direction) {
        goTo(call, arguments(call), OpenFiles.of(call).currentArgument() + direction * times(call));
    }

    private static void goTo(ExCall call, List<Path> files, long index) {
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

    private static void listArguments(ExCall call) {
        StringJoiner names = new StringJoiner(" ");
        for (int index = 0; index < arguments(call).size(); index++) {
            String name = call.editor().nameOf(arguments(call).get(index));
            names.add(index == OpenFiles.of(call).currentArgument() ? "[" + name + "]" : name);
        }
        call.get(Messages.class).print(names.toString());
    }

    /** Every buffer. The files of the argument list count, so they are read now. */
    private static List<Buffer> buffers(Editor editor) {
        Buffers buffers = editor.get(Buffers.class);
        editor.get(Workspace.class).arguments().stream()
                .filter(file -> Files.isRegularFile(file) && Files.isReadable(file))
                .forEach(buffers::open);
        return buffers.list();
    }

    private static List<String> bufferNames(Editor editor, String part) {
        return buffers(editor).stream()
                .map(Buffer::name)
                .filter(name -> name.contains(part))
                .toList();
    }

    private static void listBuffers(ExCall call) {
        for (Buffer buffer : buffers(call.editor())) {
            char role = buffer.equals(call.buffer())
                    ? '%'
                    : call.window().alternate().equals(Optional.of(buffer)) ? '#' : ' ';
            call.get(Messages.class)
                    .print(String.format(
                            "%3d %c %c %s",
                            buffer.id(), role, buffer.isModified() ? '+' : ' ', Writer.quoted(buffer.name())));
        }
    }

    private static void buffer(ExCall call) {
        if (call.addresses() == 0 && call.argument().isEmpty()) {
            listBuffers(call);
        } else {
            OpenFiles.of(call).visit(named(call), call.bang());
        }
    }

    private static void cycle(ExCall call, int direction) {
        List<Buffer> all = buffers(call.editor());
        OpenFiles.of(call)
                .visit(
                        all.get(Math.floorMod(all.indexOf(call.buffer()) + direction * times(call), all.size())),
                        call.bang());
    }

    private static Buffer named(ExCall call) {
        String wanted = call.addresses() > 0 ? Long.toString(call.last()) : call.argument();
        if (wanted.isEmpty() || wanted.equals("%")) {
            return call.buffer();
        }
        if (wanted.equals("#")) {
            return call.window().alternate().orElseThrow(() -> new EditorException("No alternate buffer"));
        }
        List<Buffer> all = buffers(call.editor());
        List<Buffer> exact = all.stream()
                .filter(buffer -> wanted.equals(buffer.name()) || wanted.equals(String.valueOf(buffer.id())))
                .toList();
        List<Buffer> found = exact.isEmpty()
                ? all.stream().filter(buffer -> buffer.name().contains(wanted)).toList()
                : exact;
        if (found.size() != 1) {
            throw new EditorException(
                    (found.isEmpty() ? "No buffer matches " : "More than one buffer matches ") + wanted);
        }
        return found.get(0);
    }

    private static void delete(ExCall call) {
        Buffer doomed = named(call);
        if (doomed.isModified() && !call.bang()) {
            throw OpenFiles.unsaved(doomed);
        }
        Buffers buffers = call.get(Buffers.class);
        Windows windows = call.get(Windows.class);
        List<Path> kept = arguments(call).stream()
                .filter(file -> !doomed.file().equals(Optional.of(file)))
                .toList();
        long keptBefore = arguments(call).stream()
                .limit(OpenFiles.of(call).currentArgument())
                .filter(kept::contains)
                .count();
        OpenFiles.of(call).setArguments(kept, (int) Math.max(0, Math.min(keptBefore, kept.size() - 1L)));
        buffers.remove(doomed);
        for (Window window : windows.all()) {
            if (window.buffer().equals(doomed) && windows.all().size() > 1) {
                windows.close(window);
            } else if (window.buffer().equals(doomed)) {
                window.show(window.alternate()
                        .or(() -> buffers(call.editor()).stream().findFirst())
                        .orElseGet(buffers::create));
            }
        }
    }
}
