package org.vireo.buffers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;
import org.vireo.buffers.file.FileForm;
import org.vireo.buffers.store.FileStamp;
import org.vireo.buffers.store.Rope;
import org.vireo.buffers.store.TextStore;

/** Brings files into buffers, with their hooks and events. */
record FileReading(Editor editor, TextStore store, Supplier<TextBuffer> scratch) {
    private static final String DETECT = "text";

    /** Reads a buffer's own file, and hands the text to {@code fill}. */
    void readInto(TextBuffer buffer, Path file, Consumer<Rope> fill) {
        Hooks hooks = new Hooks(editor);
        Settings settings = buffer.settings();
        Optional<String> url = FileProtocol.urlOf(file);
        boolean exists = url.isPresent() || !Files.notExists(file);
        boolean chosenByUser = !List.of(DETECT, buffer.detectedLineEnds()).contains(settings.string("readeol"));
        String before = settings.string("readeol");
        boolean wasReadonly = settings.flag("readonly");
        if (!chosenByUser) {
            settings.set("readeol", settings.flag("binary") ? "binary" : DETECT);
        }
        try {
            if (exists) {
                hooks.attempt(buffer, Hooks.Script.BEFORE_READ);
                hooks.fire(buffer, "BufReadPre", buffer.name());
            }
            if (url.isPresent()) {
                fetch(buffer, url.get(), fill);
            } else {
                load(buffer, file, exists, fill);
            }
        } catch (EditorException unreadable) {
            settings.set("readeol", before);
            settings.set("readonly", wasReadonly);
            throw unreadable;
        }
        buffer.setDetectedLineEnds(chosenByUser ? "" : settings.string("readeol"));
        buffer.setModified(false);
        settings.set("newfile", !exists);
        hooks.attempt(buffer, Hooks.Script.AFTER_READ);
        hooks.fire(buffer, exists ? "BufReadPost" : "BufNewFile", buffer.name());
    }

    Text read(Path file) {
        Optional<String> url = FileProtocol.urlOf(file);
        if (url.isEmpty()) {
            return decode(file, editor.get(Options.class).global().flag("binary") ? "binary" : DETECT)
                    .text();
        }
        TextBuffer holder = scratch.get();
        fetch(holder, url.get(), holder::fill);
        return holder.text();
    }

    static FileProtocol protocolOf(Editor editor, String url) {
        editor.get(Trust.class).require(Risk.CONTAINED, url);
        return FileProtocol.of(editor, url).orElseThrow(() -> new EditorException("Nothing reads or writes " + url));
    }

    private void load(TextBuffer buffer, Path file, boolean exists, Consumer<Rope> fill) {
        Settings settings = buffer.settings();
        FileStamp stamp = FileStamp.of(file);
        String lineEnds = settings.string("readeol");
        FileForm.Decoded content =
                exists ? decode(file, lineEnds) : FileForm.decode(Rope.NOTHING, lineEnds, store::builder);
        fill.accept(content.text());
        buffer.setStamp(stamp);
        settings.set("readeol", content.form().lineEnds());
        settings.set("bomb", content.form().bom());
        settings.set("partiallastline", content.form().partialLastLine());
        settings.set("readonly", settings.flag("defaultreadonly") || (exists && !Files.isWritable(file)));
    }

    /** The protocol works in the buffer itself, so that it can set options there. If it fails, the old text is put back. */
    private void fetch(TextBuffer buffer, String url, Consumer<Rope> fill) {
        FileProtocol protocol = protocolOf(editor, url);
        Rope text = buffer.text();
        fill.accept(Rope.NOTHING);
        buffer.settings().set("readonly", true);
        buffer.settings().set("readeol", "binary");
        try {
            buffer.unlocked(() -> editor.get(Windows.class)
                    .within(buffer, () -> editor.guard(protocol, () -> protocol.read(editor, url, buffer))));
            text = buffer.text();
        } finally {
            fill.accept(text);
        }
    }

    private FileForm.Decoded decode(Path file, String lineEnds) {
        try {
            String filter = new Hooks(editor).takeFilter("readfilter");
            Rope raw = store.read(file, editor.cancellation());
            if (filter.isEmpty()) {
                return FileForm.decode(raw, lineEnds, store::builder);
            }
            // That the stored bytes looked binary says nothing of what the filter makes of them.
            boolean detect = lineEnds.equals("binary")
                    && !editor.get(Options.class).global().flag("binary");
            return FileForm.decode(
                    Rope.from(editor.get(Shell.class).transform(filter, raw)),
                    detect ? DETECT : lineEnds,
                    store::builder);
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + editor.nameOf(file), e);
        }
    }
}
