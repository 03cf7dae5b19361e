package org.vireo.oldoptions;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.window.Windows;

/** While {@code filelock} is on, holds an advisory lock on the file of each buffer. */
final class FileLocks implements Subscription {
    /**
     * One byte far beyond any text. That is enough to clash with a lock on the whole, and Windows enforces its locks.
     */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private final Editor editor;
    private final Map<Buffer, FileChannel> held = new HashMap<>();
    private final List<Subscription> hooks = new ArrayList<>();

    FileLocks(Editor editor) {
        this.editor = editor;
        editor.onClose(this::close);
    }

    void follow() {
        close();
        if (editor.get(Options.class).global().flag("filelock")) {
            Events events = editor.get(Events.class);
            // A write puts a new file in the old one's place.
            hooks.add(events.subscribe("BufReadPost", event -> take(current())));
            hooks.add(events.subscribe("BufWritePost", event -> take(current())));
            hooks.add(events.subscribe("BufUnload", event -> release(current())));
            for (String event : List.of("FileReadPre", "FileWritePre", "FileAppendPre")) {
                hooks.add(events.subscribe(event, fired -> warnIfLocked(editor.resolve(fired.subject()))));
            }
            editor.get(Buffers.class).list().forEach(this::take);
        }
    }

    @Override
    public void close() {
        hooks.forEach(Subscription::close);
        hooks.clear();
        List.copyOf(held.keySet()).forEach(this::release);
    }

    private Buffer current() {
        return editor.get(Windows.class).current().buffer();
    }

    private void take(Buffer buffer) {
        release(buffer);
        Optional<Path> file = buffer.file().filter(FileLocks::isLockable);
        if (file.isPresent() && isLockedByAnother(file.get(), channel -> held.put(buffer, channel))) {
            buffer.settings().set(OptionKeys.READONLY, true);
            editor.get(Messages.class).error(buffer.name() + " is locked by another program, so it is readonly");
        }
    }

    /** A file that is open here is not tried: closing any channel to it would give up its lock. */
    private void warnIfLocked(Path file) {
        if (isLockable(file) && editor.get(Buffers.class).find(file).isEmpty()) {
            List<FileChannel> opened = new ArrayList<>();
            if (isLockedByAnother(file, opened::add)) {
                editor.get(Messages.class).error(editor.nameOf(file) + " is locked by another program");
            }
            opened.forEach(FileLocks::shut);
        }
    }

    private static boolean isLockable(Path file) {
        return Files.isRegularFile(file) && Files.isWritable(file);
    }

    /** The lock, if it is got, lasts until the channel that {@code holder} is given is shut. */
    private boolean isLockedByAnother(Path file, Consumer<FileChannel> holder) {
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
            holder.accept(channel);
            return channel.tryLock(LOCKED_BYTE, 1, false) == null;
        } catch (OverlappingFileLockException inThisProcess) {
            return true;
        } catch (IOException e) {
            editor.get(Messages.class)
                    .error(EditorException.of("Cannot lock " + editor.nameOf(file), e)
                            .getMessage());
            return false;
        }
    }

    private void release(Buffer buffer) {
        Optional.ofNullable(held.remove(buffer)).ifPresent(FileLocks::shut);
    }

    private static void shut(FileChannel channel) {
        try {
            channel.close();
        } catch (IOException nothingWasWritten) {
            // The lock goes with the process at the latest.
        }
    }
}
