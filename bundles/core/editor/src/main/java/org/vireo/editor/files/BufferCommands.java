package org.vireo.editor.files;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.PLUS;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Attempts;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.platform.Risk;
import org.vireo.api.script.ScriptRunner;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The commands that walk the buffer list. */
final class BufferCommands {
    private static final ExCommand BUFFERS = ExCommand.of(
                    "buffers", NONE, "List the buffers.", BufferCommands::listBuffers)
            .rated(Risk.HARMLESS);
    private static final ExCommand BUFFER_BACK =
            ExCommand.of("bp[revious]", NUMBER, "Show the previous buffer.", call -> cycle(call, -1), BANG);

    private static final ExCommand DELETE = ExCommand.of(
                    "bd[elete]",
                    NUMBER,
                    "Drop buffers from the list, and close their windows.",
                    BufferCommands::delete,
                    BANG,
                    TEXT)
            .completing(BufferCommands::bufferNames);

    static final List<ExCommand> ALL = List.of(
            BUFFERS,
            BUFFERS.alias("ls"),
            BUFFERS.alias("files"),
            ExCommand.of(
                    "bad[d]",
                    NONE,
                    "Add a file to the buffer list, without showing it.",
                    BufferCommands::add,
                    PLUS,
                    FILES),
            ExCommand.of(
                    "balt",
                    NONE,
                    "Do :badd, and make the file the alternate one.",
                    call -> call.window().setAlternateFile(add(call)),
                    PLUS,
                    FILES),
            BUFFER_BACK,
            BUFFER_BACK.alias("bN[ext]"),
            DELETE,
            DELETE.alias("bw[ipeout]"),
            ExCommand.of(
                            "b[uffer]",
                            NUMBER,
                            "Show a buffer, by its number or a part of its name; with neither, list them.",
                            BufferCommands::buffer,
                            BANG,
                            TEXT)
                    .completing(BufferCommands::bufferNames),
            ExCommand.of("bn[ext]", NUMBER, "Show the next buffer.", call -> cycle(call, 1), BANG),
            ExCommand.of(
                    "bf[irst]",
                    NONE,
                    "Show the first buffer.",
                    call -> show(call, buffers(call.editor()).get(0)),
                    BANG),
            ExCommand.of("bl[ast]", NONE, "Show the last buffer.", call -> show(call, last(call)), BANG),
            ExCommand.of(
                    "bufd[o]",
                    NONE,
                    "Show each buffer in turn, and run commands in it.",
                    BufferCommands::inEach,
                    BANG,
                    ExCommand.Takes.LINE));

    private BufferCommands() {}

    /** Every buffer. The files of the argument list count, so they are read now. */
    private static List<Buffer> buffers(Editor editor) {
        ((OpenFiles) editor.get(Workspace.class)).readArguments();
        return editor.get(Buffers.class).list();
    }

    private static List<String> bufferNames(Editor editor, String part) {
        return buffers(editor).stream()
                .map(Buffer::name)
                .filter(name -> name.contains(part))
                .toList();
    }

    private static Path add(ExCall call) {
        Path file = call.get(FileNames.class).expandOne(call.argument());
        if (call.get(Buffers.class).find(file).isEmpty()) {
            call.get(Windows.class).within(OpenFiles.of(call).list(file), call::runPlusCommand);
        }
        return file;
    }

    private static void listBuffers(ExCall call) {
        for (Buffer buffer : buffers(call.editor())) {
            char role = buffer.equals(call.buffer())
                    ? '%'
                    : call.window().alternate().equals(Optional.of(buffer)) ? '#' : ' ';
            call.get(Messages.class)
                    .print(String.format(
                            "%3d %c %c %s",
                            buffer.id(), role, buffer.isModified() ? '+' : ' ', BufferWriter.quoted(buffer.name())));
        }
    }

    private static void buffer(ExCall call) {
        if (call.addresses() == 0 && call.argument().isEmpty()) {
            listBuffers(call);
        } else {
            show(call, named(call, call.addresses() > 0 ? number(call) : call.argument()));
        }
    }

    private static void cycle(ExCall call, int direction) {
        List<Buffer> all = buffers(call.editor());
        show(
                call,
                all.get(Math.floorMod(all.indexOf(call.buffer()) + direction * ListCommands.times(call), all.size())));
    }

    /** Here a ! gives nothing up: the buffer that is left keeps its changes, out of sight. */
    private static void show(ExCall call, Buffer buffer) {
        if (call.bang()) {
            OpenFiles.of(call).visitHiding(buffer);
        } else {
            OpenFiles.of(call).visit(buffer, false);
        }
    }

    private static void inEach(ExCall call) {
        String commands = call.commands();
        for (Buffer buffer : List.copyOf(buffers(call.editor()))) {
            if (call.get(Buffers.class).list().contains(buffer)) {
                show(call, buffer);
                call.editor().service(ScriptRunner.class).run(call.editor(), commands);
            }
        }
    }

    private static Buffer last(ExCall call) {
        List<Buffer> all = buffers(call.editor());
        return all.get(all.size() - 1);
    }

    /** The number before a command, where {@code $} is the last buffer's. */
    private static String number(ExCall call) {
        return Long.toString(call.last() == Integer.MAX_VALUE ? last(call).id() : call.last());
    }

    private static Buffer named(ExCall call, String wanted) {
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

    /** The current one goes last, so that it becomes the alternate file. */
    private static void delete(ExCall call) {
        List<Buffer> doomed = new ArrayList<>(chosen(call));
        if (doomed.remove(call.buffer())) {
            doomed.add(call.buffer());
        }
        Attempts.each(doomed, buffer -> delete(call, buffer));
    }

    private static List<Buffer> chosen(ExCall call) {
        if (call.addresses() == 2) {
            List<Buffer> within = buffers(call.editor()).stream()
                    .filter(buffer -> buffer.id() >= call.first() && buffer.id() <= call.last())
                    .toList();
            if (within.isEmpty()) {
                throw new EditorException("No buffer has a number in that range");
            }
            return within;
        }
        String wanted = call.addresses() > 0 ? number(call) : call.argument();
        boolean isOneName =
                buffers(call.editor()).stream().anyMatch(buffer -> buffer.name().contains(wanted));
        return (isOneName ? Stream.of(wanted) : Stream.of(wanted.split(" +")))
                .map(name -> named(call, name))
                .distinct()
                .toList();
    }

    private static void delete(ExCall call, Buffer doomed) {
        if (doomed.isModified() && !call.bang() && !call.get(Confirmation.class).settles(List.of(doomed))) {
            throw OpenFiles.unsaved(doomed);
        }
        drop(call.editor(), doomed);
    }

    /** Takes a buffer off the list, and out of its windows. */
    static void drop(Editor editor, Buffer doomed) {
        OpenFiles files = (OpenFiles) editor.get(Workspace.class);
        Buffers buffers = editor.get(Buffers.class);
        Windows windows = editor.get(Windows.class);
        // First, since closing can be refused, and no window may be left on a buffer that is in no list.
        for (Window window : windows.all()) {
            if (window.buffer().equals(doomed) && windows.all().size() > 1) {
                windows.close(window);
            }
        }
        List<Path> arguments = files.arguments();
        List<Path> kept = arguments.stream()
                .filter(file -> !doomed.file().equals(Optional.of(file)))
                .toList();
        long keptBefore = arguments.stream()
                .limit(files.currentArgument())
                .filter(kept::contains)
                .count();
        files.setArguments(kept, (int) Math.max(0, Math.min(keptBefore, kept.size() - 1L)));
        buffers.remove(doomed);
        for (Window window : windows.all()) {
            if (window.buffer().equals(doomed)) {
                window.show(window.alternate()
                        .or(() -> buffers(editor).stream().findFirst())
                        .orElseGet(buffers::create));
            }
        }
    }
}
