package org.vireo.text.buffers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.BufferFocus;
import org.vireo.api.buffer.ByteFilter;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.buffer.FormOverride;
import org.vireo.api.buffer.Secret;
import org.vireo.api.buffer.Secrets;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.text.buffers.file.FileForm;
import org.vireo.text.buffers.file.SafeWriter;
import org.vireo.text.buffers.file.Transcoding;
import org.vireo.text.buffers.store.FileStamp;

/** Puts buffers into files, with their hooks and events. */
record FileWriting(Editor editor, SafeWriter writer) {
    /** Writes some lines. The file is {@code own} if it is the buffer's, and is not being appended to. */
    void write(TextBuffer buffer, Span lines, Path file, boolean append, boolean own, FormOverride form) {
        editor.get(Trust.class).require(Risk.CONTAINED, "Writing a file");
        BufferHooks hooks = new BufferHooks(editor);
        boolean whole = lines.from() == 0 && lines.to() == buffer.text().length();
        String event = append ? "FileAppend" : own && whole ? "BufWrite" : "FileWrite";
        if (!own || !whole) {
            buffer.marks().set('[', lines.from());
            buffer.marks().set(']', Math.max(lines.from(), lines.to() - 1));
        }
        if (own) {
            hooks.require(buffer, BufferHooks.Script.BEFORE_WRITE);
        }
        String filter;
        try {
            hooks.fire(buffer, event + "Pre", editor.nameOf(file));
        } finally {
            filter = hooks.takeFilter("writefilter");
        }
        // A listener may have changed the text.
        long length = buffer.text().length();
        Span now = whole ? new Span(0, length) : new Span(Math.min(lines.from(), length), Math.min(lines.to(), length));
        Optional<String> url = FileProtocol.urlOf(file);
        boolean saved =
                url.isPresent() ? send(buffer, now, url.get(), append) : store(buffer, now, file, append, filter, form);
        if (own) {
            buffer.setStamp(FileStamp.of(file));
            buffer.history().endStep();
            if (whole && saved) {
                buffer.history().noteWrite();
            }
            buffer.setModified(!(whole && saved) && buffer.isModified());
            buffer.settings().set(OptionKeys.NEWFILE, false);
            hooks.attempt(buffer, BufferHooks.Script.AFTER_WRITE);
        }
        hooks.fire(buffer, event + "Post", editor.nameOf(file));
    }

    private boolean store(TextBuffer buffer, Span lines, Path file, boolean append, String filter, FormOverride form) {
        buffer.text().slice(lines.from(), lines.to()).verify();
        try {
            Text bytes = encode(buffer, lines, append, form);
            bytes = filter.isEmpty() ? bytes : editor.service(ByteFilter.class).filter(editor, filter, bytes);
            if (buffer.secret().isPresent()) {
                bytes = seal(buffer.secret().get(), bytes, append);
            }
            if (append) {
                writer.append(file, bytes);
            } else {
                writer.write(
                        file,
                        bytes,
                        SafeWriter.InPlace.valueOf(
                                buffer.settings().string("backupcopy").toUpperCase(Locale.ROOT)));
            }
            return true;
        } catch (Transcoding.Unmappable e) {
            throw new EditorException("Cannot write " + editor.nameOf(file) + ": "
                    + e.describe(buffer.text().lineOf(lines.from())));
        } catch (IOException e) {
            throw EditorException.of("Cannot write " + editor.nameOf(file), e);
        }
    }

    private Text seal(Secret secret, Text plain, boolean append) throws IOException {
        if (append || plain.length() > Secrets.MOST_BYTES) {
            throw new IOException(
                    append
                            ? "encrypted text cannot be appended"
                            : "at most " + (Secrets.MOST_BYTES >> 20) + " MB can be encrypted");
        }
        return Text.of(editor.cancellation().aside(() -> secret.seal(plain.bytes(0, plain.length()))));
    }

    private boolean send(Buffer buffer, Span lines, String url, boolean append) {
        if (append || buffer.secret().isPresent()) {
            throw new EditorException("Cannot " + (append ? "append" : "write encrypted text") + " to " + url);
        }
        FileProtocol protocol = FileReading.protocolOf(editor, url);
        boolean[] saved = {false};
        editor.service(BufferFocus.class)
                .within(
                        editor,
                        buffer,
                        () -> editor.guard(protocol, () -> saved[0] = protocol.write(editor, url, buffer, lines)));
        return saved[0];
    }

    private Text encode(Buffer buffer, Span lines, boolean append, FormOverride form) {
        Text text = buffer.text().slice(lines.from(), lines.to());
        boolean whole = text.length() == buffer.text().length() && !append;
        Settings settings = buffer.settings();
        boolean overridden = !List.of("", Decoding.DETECT).contains(form.lineEnds());
        String read =
                overridden ? form.lineEnds() : LineEndChoice.of(settings).orFirst(settings.get(OptionKeys.READEOL));
        String wanted = settings.string("writeeol");
        String lineEnds = overridden || wanted.equals("same") || read.equals("binary") ? read : wanted;
        boolean partial = whole
                && settings.get(OptionKeys.PARTIALLASTLINE)
                && (lineEnds.equals("binary") || settings.get(OptionKeys.BINARY) || !settings.flag("fixendofline"));
        String encoding = !form.encoding().isEmpty()
                ? form.encoding()
                : read.equals("binary") ? Transcoding.UTF8 : settings.get(OptionKeys.FILEENCODING);
        return new FileForm(lineEnds, encoding, whole && settings.get(OptionKeys.BOMB), partial)
                .encode(text, new Transcoding(writer.store()::builder, editor.cancellation()));
    }
}
