package org.vireo.editor.files;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.io.File;
import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Windows;

/** Tells, once for each change, of files that another program has changed or removed. */
final class DiskWatch {
    static final ExCommand COMMAND = ExCommand.of(
                    "checkt[ime]",
                    ExCommand.Range.NONE,
                    "Look for open files that another program has changed.",
                    call -> call.get(DiskWatch.class).check())
            .rated(Risk.HARMLESS);
    static final Option OPTION = Option.flag(
                    "autoread ar",
                    GLOBAL,
                    false,
                    "Whether a buffer without changes is read again when another program is found to have changed its file.")
            .rated(Risk.CONTAINED);

    static final Listener LISTENER = new Listener(
            "changed files",
            Set.of("FocusGained", "ShellCmdPost"),
            (editor, event) -> editor.get(DiskWatch.class).check());

    private final Editor editor;
    private final Map<Buffer, String> told = new WeakHashMap<>();

    DiskWatch(Editor editor) {
        this.editor = editor;
    }

    void check() {
        Buffers buffers = editor.get(Buffers.class);
        for (Buffer buffer : buffers.list()) {
            if (buffer.settings().flag("autoread")
                    && !buffer.isModified()
                    && buffer.settings().get(OptionKeys.EDITED)
                    && buffers.changedOnDisk(buffer)) {
                buffers.reload(buffer);
                editor.get(Windows.class)
                        .within(buffer, () -> editor.get(Events.class).fire("FileChangedShellPost", buffer.name()));
            } else {
                tell(buffer);
            }
        }
    }

    void tell(Buffer buffer) {
        Buffers buffers = editor.get(Buffers.class);
        if (hasVanished(buffer) && isNews(buffer)) {
            editor.get(Messages.class).info(buffer.name() + " is no longer on disk; :w writes it again");
        } else if (buffers.changedOnDisk(buffer) && isNews(buffer)) {
            editor.get(Windows.class)
                    .within(buffer, () -> editor.get(Events.class).fire("FileChangedShell", buffer.name()));
            // An autocommand may have read it again.
            if (buffers.changedOnDisk(buffer)) {
                editor.get(Messages.class).warning(buffer.name() + " has changed on disk; :e! reads it again");
            }
        }
    }

    private static boolean hasVanished(Buffer buffer) {
        return buffer.file()
                        .filter(file -> FileProtocol.urlOf(file).isEmpty() && Files.notExists(file))
                        .isPresent()
                && buffer.settings().get(OptionKeys.EDITED)
                && !buffer.settings().get(OptionKeys.NEWFILE);
    }

    private boolean isNews(Buffer buffer) {
        File file = BufferWriter.fileOf(buffer).toFile();
        String state = file.lastModified() + " " + file.length();
        return !state.equals(told.put(buffer, state));
    }
}
