package org.vireo.editor.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.FormOverride;
import org.vireo.api.core.Attempts;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Writes buffers, after the checks that a ! overrides. */
record BufferWriter(Editor editor, FormOverride form) {
    BufferWriter(Editor editor) {
        this(editor, FormOverride.NONE);
    }

    void save(Buffer buffer, boolean force) {
        if (!ScratchBuffers.of(editor).write(buffer)) {
            write(buffer, new Span(0, buffer.text().length()), fileOf(buffer), false, force);
        }
    }

    void saveAs(Path file, boolean force) {
        Buffer buffer = editor.get(Windows.class).current().buffer();
        if (buffer.file().equals(Optional.of(file))) {
            save(buffer, force);
            return;
        }
        if (Files.exists(file) && !force) {
            refuse(editor.nameOf(file) + " exists");
        }
        rename(file);
        save(buffer, true);
    }

    void saveAll(boolean force) {
        Attempts.each(List.copyOf(editor.get(Buffers.class).list()), buffer -> {
            if (buffer.isModified() && buffer.file().isEmpty()) {
                throw new EditorException("No file name for buffer " + buffer.id());
            } else if (buffer.isModified()) {
                save(buffer, force);
            }
        });
    }

    void rename(Path file) {
        editor.get(Trust.class).require(Permission.FILES, "Naming a buffer " + editor.nameOf(file));
        Window window = editor.get(Windows.class).current();
        if (editor.get(Buffers.class)
                .find(file)
                .filter(other -> !other.equals(window.buffer()))
                .isPresent()) {
            throw new EditorException("Another buffer has the name " + editor.nameOf(file));
        }
        editor.get(Events.class).fire("BufFilePre", window.buffer().name());
        window.buffer().file().ifPresent(window::setAlternateFile);
        window.buffer().setFile(file);
        editor.get(Events.class).fire("BufFilePost", window.buffer().name());
    }

    Optional<Workspace.Doubt> doubtAbout(Buffer buffer, Path file) {
        Buffers buffers = editor.get(Buffers.class);
        if (buffers.find(file).filter(buffer::equals).isEmpty()) {
            return Files.isRegularFile(file) ? Optional.of(Workspace.Doubt.EXISTS) : Optional.empty();
        }
        if (buffer.settings().get(OptionKeys.READONLY)) {
            return Optional.of(Workspace.Doubt.READONLY);
        }
        return buffers.changedOnDisk(buffer) ? Optional.of(Workspace.Doubt.CHANGED) : Optional.empty();
    }

    void write(Buffer buffer, Span lines, Path file, boolean append, boolean force) {
        Buffers buffers = editor.get(Buffers.class);
        if (!buffer.settings().get(OptionKeys.WRITE)) {
            throw new EditorException("Not written: the write option is off");
        }
        boolean own = buffers.find(file).filter(buffer::equals).isPresent();
        boolean whole = lines.to() - lines.from() == buffer.text().length();
        if (!force) {
            check(buffer, file, own, whole, append);
        }
        boolean naming = buffer.file().isEmpty()
                && !ScratchBuffers.of(editor).has(buffer)
                && whole
                && !append
                && buffers.find(file).isEmpty();
        if (naming) {
            editor.get(Trust.class).require(Permission.FILES, "Writing " + editor.nameOf(file));
            buffer.setFile(file);
        }
        editor.get(WriteNotice.class)
                .around(
                        () -> buffers.write(buffer, lines, file, append, form),
                        () -> tell(buffer, lines, whole, file, append));
        if (!own && !naming) {
            editor.get(Windows.class).current().setAlternateFile(file);
        }
    }

    /** A hook may have changed the text's length. */
    private void tell(Buffer buffer, Span lines, boolean whole, Path file, boolean append) {
        long end = whole
                ? buffer.text().length()
                : Math.min(lines.to(), buffer.text().length());
        Text written = buffer.text().slice(Math.min(lines.from(), end), end);
        if (!buffer.settings().lists(OptionKeys.SHORTMESS, "W")) {
            String done =
                    isShort(buffer.settings(), "w") ? (append ? " [a]" : " [w]") : append ? " appended" : " written";
            editor.get(Messages.class)
                    .info(quoted(editor.nameOf(file)) + " "
                            + (whole && !append ? sizeOf(buffer, file) : sizeOf(written)) + done);
        }
    }

    /** Whether {@code shortmess} asks for one of its abbreviations. */
    static boolean isShort(Settings settings, String letter) {
        return settings.lists(OptionKeys.SHORTMESS, letter) || settings.lists(OptionKeys.SHORTMESS, "a");
    }

    static Path fileOf(Buffer buffer) {
        return buffer.file().orElseThrow(() -> new EditorException("No file name"));
    }

    static String quoted(String name) {
        return '"' + name + '"';
    }

    static String sizeOf(Text text) {
        return sizeOf(text, text.length());
    }

    /** For a buffer that a file holds. Line ends, a character set or a missing last newline make their bytes differ. */
    static String sizeOf(Buffer buffer, Path file) {
        long stored = file.toFile().length();
        return sizeOf(buffer.text(), stored > 0 ? stored : buffer.text().length());
    }

    private static String sizeOf(Text text, long bytes) {
        return (text.isIndexed() ? text.lineCount() + "L, " : "") + bytes + "B";
    }

    private void check(Buffer buffer, Path file, boolean own, boolean whole, boolean append) {
        String name = editor.nameOf(file);
        Workspace.Doubt doubt = doubtAbout(buffer, file).orElse(null);
        if (doubt == Workspace.Doubt.READONLY) {
            refuse(name + " is readonly");
        }
        if (append) {
            return;
        }
        if (own && !whole) {
            refuse("That would write only a part of " + name);
        }
        if (doubt == Workspace.Doubt.CHANGED) {
            editor.get(DiskWatch.class).tell(buffer);
            refuse(name + " is not the file that was read: it has changed or appeared since");
        }
        if (doubt == Workspace.Doubt.EXISTS && !(buffer.settings().flag("writeany") && Files.isWritable(file))) {
            refuse(name + " exists");
        }
    }

    private void refuse(String why) {
        if (!editor.get(Confirmation.class).agrees(why + ". Write anyway?")) {
            throw refusal(why);
        }
    }

    static EditorException refusal(String why) {
        return new EditorException(why + " (add ! to override)");
    }
}
