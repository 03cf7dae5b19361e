package org.vireo.text.buffers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.BufferFocus;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.buffer.FormOverride;
import org.vireo.api.buffer.IncomingText;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Text;
import org.vireo.text.buffers.store.FileStamp;
import org.vireo.text.buffers.store.Rope;

/** Brings files into buffers, with their hooks and events. */
record FileReading(Editor editor, Decoding decoding, Supplier<TextBuffer> scratch) {
    private static final String DETECT = Decoding.DETECT;

    /** Reads a buffer's own file, and hands the text to {@code fill}. */
    void readInto(TextBuffer buffer, Path file, FormOverride form, Consumer<Rope> fill) {
        BufferHooks hooks = new BufferHooks(editor);
        Settings settings = buffer.settings();
        Optional<String> url = FileProtocol.urlOf(file);
        boolean exists = url.isPresent() || !Files.notExists(file);
        boolean overridden = !form.lineEnds().isEmpty();
        boolean chosenByUser =
                !overridden && !List.of(DETECT, buffer.detectedLineEnds()).contains(settings.get(OptionKeys.READEOL));
        String before = settings.get(OptionKeys.READEOL);
        boolean wasReadonly = settings.get(OptionKeys.READONLY);
        if (!chosenByUser) {
            settings.set(OptionKeys.READEOL, settings.get(OptionKeys.BINARY) ? "binary" : DETECT);
        }
        try {
            if (exists) {
                hooks.attempt(buffer, BufferHooks.Script.BEFORE_READ);
                hooks.fire(buffer, "BufReadPre", buffer.name());
            }
            if (url.isPresent()) {
                fetch(buffer, url.get(), fill);
            } else {
                boolean bound = overridden || chosenByUser || settings.get(OptionKeys.BINARY);
                load(
                        buffer,
                        exists ? file : null,
                        new Decoding.Request(
                                overridden ? form.lineEnds() : settings.get(OptionKeys.READEOL),
                                form.encoding().isEmpty() ? buffer.chosenEncoding() : form.encoding(),
                                bound),
                        fill);
                if (!form.encoding().isEmpty()) {
                    // It binds no later read.
                    buffer.setEncoding(buffer.encoding(), false);
                }
            }
        } catch (EditorException unreadable) {
            settings.set(OptionKeys.READEOL, before);
            settings.set(OptionKeys.READONLY, wasReadonly);
            throw unreadable;
        }
        buffer.setDetectedLineEnds(chosenByUser ? "" : settings.get(OptionKeys.READEOL));
        buffer.setModified(false);
        settings.set(OptionKeys.NEWFILE, !exists);
        hooks.attempt(buffer, BufferHooks.Script.AFTER_READ);
        hooks.fire(buffer, exists ? "BufReadPost" : "BufNewFile", buffer.name());
    }

    Text read(Path file, boolean binary) {
        Optional<String> url = FileProtocol.urlOf(file);
        if (url.isEmpty()) {
            return decoding.read(file, new Decoding.Request(binary ? "binary" : DETECT, "", true))
                    .text();
        }
        TextBuffer holder = scratch.get();
        fetch(holder, url.get(), holder::fill);
        return holder.text();
    }

    Text read(Path file, FormOverride form, TextBuffer into) {
        Settings settings = into.settings();
        if (form.isNone() || FileProtocol.urlOf(file).isPresent()) {
            return read(file, settings.get(OptionKeys.BINARY));
        }
        String usual = settings.get(OptionKeys.BINARY) ? "binary" : DETECT;
        Decoding.Content content = decoding.read(
                file, new Decoding.Request(form.lineEnds().isEmpty() ? usual : form.lineEnds(), form.encoding(), true));
        if (form.adopted()) {
            into.requireModifiable();
            settings.set(OptionKeys.READEOL, content.form().lineEnds());
            into.setDetectedLineEnds(content.form().lineEnds());
            into.setEncoding(content.form().encoding(), false);
            settings.set(OptionKeys.BOMB, content.form().bom());
        }
        return content.text();
    }

    static FileProtocol protocolOf(Editor editor, String url) {
        editor.get(Trust.class).require(Risk.CONTAINED, url);
        return FileProtocol.of(editor, url).orElseThrow(() -> new EditorException("Nothing reads or writes " + url));
    }

    /** A null file is one that does not exist. */
    private void load(TextBuffer buffer, @Nullable Path file, Decoding.Request request, Consumer<Rope> fill) {
        Settings settings = buffer.settings();
        FileStamp stamp = file == null ? FileStamp.MISSING : FileStamp.of(file);
        Decoding.Content content =
                file == null ? decoding.decode(Rope.NOTHING, buffer.name(), "", request) : decoding.read(file, request);
        settings.set(OptionKeys.READEOL, content.form().lineEnds());
        Text kept = IncomingText.beautified(settings, content.text());
        // Before the text, so that no listener sees it without its key. A key given to a plain file stays.
        buffer.setSecret(content.secret() == null ? buffer.secret().orElse(null) : content.secret());
        fill.accept(Rope.from(kept));
        buffer.setStamp(stamp);
        buffer.setEncoding(content.form().encoding(), content.form().encoding().equals(request.encoding()));
        settings.set(OptionKeys.BOMB, content.form().bom());
        settings.set(OptionKeys.PARTIALLASTLINE, content.form().partialLastLine());
        settings.set(
                OptionKeys.READONLY,
                settings.get(OptionKeys.DEFAULTREADONLY) || (file != null && !Files.isWritable(file)));
        warnOfLoss(buffer, content.text().length() - kept.length());
    }

    /** Nothing on the screen would show that the next write is to take these from the file. */
    private void warnOfLoss(TextBuffer buffer, long dropped) {
        if (dropped > 0) {
            editor.get(Messages.class)
                    .error("beautify left " + dropped + (dropped == 1 ? " control character" : " control characters")
                            + " out of " + buffer.name() + "; to keep them, :set nobf | e!");
        }
    }

    /**
     * The protocol works in the buffer itself, so that it can set options there. If it fails, the old text is put back.
     */
    private void fetch(TextBuffer buffer, String url, Consumer<Rope> fill) {
        FileProtocol protocol = protocolOf(editor, url);
        Rope text = buffer.text();
        fill.accept(Rope.NOTHING);
        buffer.settings().set(OptionKeys.READONLY, true);
        buffer.settings().set(OptionKeys.READEOL, "binary");
        try {
            buffer.unlocked(() -> editor.service(BufferFocus.class)
                    .within(editor, buffer, () -> editor.guard(protocol, () -> protocol.read(editor, url, buffer))));
            text = buffer.text();
        } finally {
            fill.accept(text);
        }
    }
}
