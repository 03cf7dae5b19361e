package org.vireo.buffers;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.window.Windows;
import org.vireo.buffers.file.FileForm;
import org.vireo.buffers.file.SafeWriter;
import org.vireo.buffers.store.FileStamp;
import org.vireo.buffers.store.Rope;

/** Puts buffers into files, with their hooks and events. */
record FileWriting(Editor editor, SafeWriter writer) {
    /** Writes some lines. The file is {@code own} if it is the buffer's, and is not being appended to. */
    void write(TextBuffer buffer, Span lines, Path file, boolean append, boolean own) {
        editor.get(Trust.class).require(Risk.CONTAINED, "Writing a file");
        Hooks hooks = new Hooks(editor);
        boolean whole = lines.from() == 0 && lines.to() == buffer.text().length();
        String event = append ? "FileAppend" : own && whole ? "BufWrite" : "FileWrite";
        if (!own || !whole) {
            buffer.marks().set('[', lines.from());
            buffer.marks().set(']', Math.max(lines.from(), lines.to() - 1));
        }
        if (own) {
            hooks.require(buffer, Hooks.Script.BEFORE_WRITE);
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
                url.isPresent() ? send(buffer, now, url.get(), append) : store(buffer, now, file, append, filter);
        if (own) {
            buffer.setStamp(FileStamp.of(file));
            buffer.history().endStep();
            buffer.setModified(!(whole && saved) && buffer.isModified());
            buffer.settings().set("newfile", false);
            hooks.attempt(buffer, Hooks.Script.AFTER_WRITE);
        }
        hooks.fire(buffer, event + "Post", editor.nameOf(file));
    }

    Path preserve(Buffer buffer) {
        Path folder = editor.host().stateFolder().resolve("preserved");
        try {
            Path copy = SafeWriter.createPrivate(
                    folder,
                    buffer.file().map(Path::getFileName).map(Path::toString).orElse("unnamed"));
            writer.write(copy, contentOf(buffer.settings(), buffer.text(), true));
            return copy;
        } catch (IOException e) {
            throw EditorException.of("Cannot preserve " + buffer.name() + " in " + folder, e);
        }
    }

    private boolean store(TextBuffer buffer, Span lines, Path file, boolean append, String filter) {
        Rope text = buffer.text().slice(lines.from(), lines.to());
        text.verify();
        SafeWriter.Content content = contentOf(
                buffer.settings(), text, text.length() == buffer.text().length() && !append);
        try {
            content = filter.isEmpty() ? content : filtered(content, filter);
            if (append) {
                writer.append(file, content);
            } else {
                writer.write(file, content);
            }
            return true;
        } catch (IOException e) {
            throw EditorException.of("Cannot write " + editor.nameOf(file), e);
        }
    }

    private SafeWriter.Content filtered(SafeWriter.Content content, String command) throws IOException {
        TextBuilder encoded = editor.get(Buffers.class).newText();
        content.writeTo(new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                encoded.append(bytes, offset, length);
            }
        });
        Text result = editor.get(Shell.class).transform(command, encoded.build());
        return out -> result.forEachRun(out::write);
    }

    private boolean send(Buffer buffer, Span lines, String url, boolean append) {
        if (append) {
            throw new EditorException("Cannot append to " + url);
        }
        FileProtocol protocol = FileReading.protocolOf(editor, url);
        boolean[] saved = {false};
        editor.get(Windows.class)
                .within(
                        buffer,
                        () -> editor.guard(protocol, () -> saved[0] = protocol.write(editor, url, buffer, lines)));
        return saved[0];
    }

    private static SafeWriter.Content contentOf(Settings settings, Text text, boolean whole) {
        String read = settings.string("readeol");
        String wanted = settings.string("writeeol");
        String lineEnds = wanted.equals("same") || read.equals("binary") ? read : wanted;
        boolean partial =
                whole && settings.flag("partiallastline") && (lineEnds.equals("binary") || settings.flag("binary"));
        return out -> new FileForm(lineEnds, whole && settings.flag("bomb"), partial).encode(text, out);
    }
}
