package org.vireo.editor.files;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.PLUS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Windows;

/** The commands that open files, name them, and change directory. */
final class FileCommands {
    private static final ExCommand EDIT = ExCommand.of(
            "e[dit]",
            NONE,
            "Edit a file, or read this one again. ! discards changes.",
            FileCommands::edit,
            BANG,
            PLUS,
            FILES);
    private static final ExCommand CD = ExCommand.of(
            "cd",
            NONE,
            "Change the working directory: to home by default, and back with -.",
            call -> changeDirectory(call, Windows.Reach.EDITOR),
            BANG,
            FILES);

    private static final ExCommand WINDOW_CD = ExCommand.of(
            "lc[d]",
            NONE,
            "Do :cd for this window alone.",
            call -> changeDirectory(call, Windows.Reach.WINDOW),
            BANG,
            FILES);
    private static final ExCommand TAB_CD = ExCommand.of(
            "tc[d]",
            NONE,
            "Do :cd for this tab page alone.",
            call -> changeDirectory(call, Windows.Reach.TAB),
            BANG,
            FILES);

    static final List<ExCommand> ALL = List.of(
            WINDOW_CD,
            WINDOW_CD.alias("lch[dir]"),
            TAB_CD,
            TAB_CD.alias("tch[dir]"),
            EDIT,
            EDIT.alias("ex"),
            CD,
            CD.alias("chd[ir]"),
            ExCommand.of(
                    "vie[w]",
                    NONE,
                    "Edit a file, readonly.",
                    call -> {
                        edit(call);
                        call.buffer().settings().set(OptionKeys.READONLY, true);
                    },
                    BANG,
                    PLUS,
                    FILES),
            ExCommand.of(
                    "ene[w]",
                    NONE,
                    "Edit a new, empty buffer.",
                    call -> {
                        OpenFiles.of(call).prepareToLeave(call.window(), call.bang(), false);
                        OpenFiles.of(call).visit(call.get(Buffers.class).create(), true);
                    },
                    BANG),
            ReadCommand.COMMAND,
            ExCommand.of(
                    "f[ile]",
                    NONE,
                    "Show the file's name and size, or give the buffer another name.",
                    FileCommands::file,
                    BANG,
                    FILES),
            ExCommand.of(
                            "pw[d]",
                            NONE,
                            "Show the working directory.",
                            call -> call.get(Messages.class)
                                    .print(call.editor().directory().toString()))
                    .rated(Risk.HARMLESS));

    private FileCommands() {}

    private static void edit(ExCall call) {
        Path file = call.argument().isEmpty()
                ? BufferWriter.fileOf(call.buffer())
                : NameOptions.toEdit(
                        call.editor(),
                        call.argument(),
                        call.get(FileNames.class).expandOne(call.argument()));
        edit(call, file);
    }

    static void edit(ExCall call, Path file) {
        OpenFiles files = OpenFiles.of(call);
        if (call.get(Buffers.class).find(file).filter(call.buffer()::equals).isPresent()) {
            files.revert(call.bang());
        } else {
            files.prepareToLeave(call.window(), call.bang(), false);
            files.forgetReadonly(file);
            files.visit(file, true);
        }
        call.runPlusCommand();
    }

    private static void file(ExCall call) {
        if (!call.argument().isEmpty()) {
            new BufferWriter(call.editor()).rename(call.get(FileNames.class).expandOne(call.argument()));
        }
        if (!call.bang() || call.argument().isEmpty()) {
            OpenFiles.of(call).announce();
        }
    }

    /** As in the shells of today, the working directory is tried last if it is not listed. */
    private static Path alongCdpath(ExCall call) {
        Path here = call.get(FileNames.class).expandOne(call.argument());
        return NameOptions.along(call.editor(), "cdpath", call.argument(), here, Files::isDirectory)
                .orElse(here);
    }

    private static void changeDirectory(ExCall call, Windows.Reach reach) {
        Editor editor = call.editor();
        Settings settings = call.window().settings();
        Path target =
                switch (call.argument()) {
                    case "" -> editor.resolve(settings.get(OptionKeys.HOME));
                    case "-" -> editor.resolve(settings.string("previousdir"));
                    default -> alongCdpath(call);
                };
        if (!Files.isDirectory(target)) {
            throw new EditorException("No such directory: " + editor.nameOf(target));
        }
        settings.set("previousdir", editor.directory().toString());
        call.get(Windows.class).changeDirectory(target, reach);
        call.get(Messages.class).info(target.toString());
    }
}
