package org.vireo.files;

import java.nio.file.Files;
import java.nio.file.Path;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;

/** Writes buffers, after the checks that a ! overrides. */
record Writer(Editor editor) {
    void save(Buffer buffer, boolean force) {
        write(buffer, new Span(0, buffer.text().length()), fileOf(buffer), false, force);
    }

    void write(Buffer buffer, Span lines, Path file, boolean append, boolean force) {
        Buffers buffers = editor.get(Buffers.class);
        if (!buffer.settings().flag("write")) {
            throw new EditorException("Not written: the write option is off");
        }
        boolean own = buffers.find(file).filter(buffer::equals).isPresent();
        boolean whole = lines.to() - lines.from() == buffer.text().length();
        if (!force) {
            check(buffer, file, own, whole, append);
        }
        boolean naming = buffer.file().isEmpty()
                && whole
                && !append
                && buffers.find(file).isEmpty();
        if (naming) {
            buffer.setFile(file);
        }
        editor.get(WriteNotice.class)
                .around(
                        () -> buffers.write(buffer, lines, file, append),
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
        if (!buffer.settings().lists("shortmess", "W")) {
            String done =
                    isShort(buffer.settings(), "w") ? (append ? " [a]" : " [w]") : append ? " appended" : " written";
            editor.get(Messages.class)
                    .info(quoted(editor.nameOf(file)) + " "
                            + (whole && !append ? sizeOf(buffer, file) : sizeOf(written)) + done);
        }
    }

    /** Whether {@code shortmess} asks for one of its abbreviations. */
    static boolean isShort(Settings settings, String letter) {
        return settings.lists("shortmess", letter) || settings.lists("shortmess", "a");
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
        if (own && buffer.settings().flag("readonly")) {
            throw refusal(name + " is readonly");
        }
        if (append) {
            return;
        }
        if (own && !whole) {
            throw refusal("That would write only a part of " + name);
        }
        if (own && editor.get(Buffers.class).changedOnDisk(buffer)) {
            editor.get(DiskWatch.class).check();
            throw refusal(name + " is not the file that was read: it has changed or appeared since");
        }
        if (!own && Files.isRegularFile(file) && !(buffer.settings().flag("writeany") && Files.isWritable(file))) {
            throw refusal(name + " exists");
        }
    }

    static EditorException refusal(String why) {
        return new EditorException(why + " (add ! to override)");
    }
}
