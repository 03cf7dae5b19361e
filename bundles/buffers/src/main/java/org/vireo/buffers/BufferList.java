package org.vireo.buffers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.window.Windows;
import org.vireo.buffers.file.FileForm;
import org.vireo.buffers.file.SafeWriter;
import org.vireo.buffers.store.FileStamp;
import org.vireo.buffers.store.Rope;
import org.vireo.buffers.store.TextStore;

/** One editor's buffers, and their reading and writing. */
final class BufferList implements Buffers {
    private final Editor editor;
    private final TextStore store;
    private final SafeWriter writer;
    private final List<Buffer> buffers = new CopyOnWriteArrayList<>();
    private int lastId;

    BufferList(Editor editor) {
        this.editor = editor;
        store = new TextStore(
                editor.host().cacheFolder(),
                (file, sound) -> editor.post(() -> {
                    if (!sound) {
                        editor.get(Messages.class)
                                .error(editor.nameOf(file) + " changed while it was being read; :e! reads it again");
                    }
                }));
        writer = new SafeWriter(store, editor.host().stateFolder().resolve("overwritten"));
        editor.onClose(store::close);
    }

    @Override
    public List<Buffer> list() {
        return List.copyOf(buffers);
    }

    @Override
    public TextBuffer create() {
        TextBuffer buffer = new TextBuffer(++lastId, editor, store::builder);
        buffers.add(buffer);
        return buffer;
    }

    @Override
    public Buffer open(Path file) {
        Optional<Buffer> known = find(file);
        if (known.isPresent()) {
            return known.get();
        }
        TextBuffer buffer = new TextBuffer(lastId + 1, editor, store::builder);
        lastId++;
        buffers.add(buffer);
        try {
            load(buffer, file);
        } catch (EditorException unreadable) {
            buffers.remove(buffer);
            throw unreadable;
        }
        return buffer;
    }

    @Override
    public void load(Buffer unused, Path file) {
        fire(unused, "BufCreate", editor.nameOf(file));
        FileStamp stamp = FileStamp.of(file);
        FileForm.Decoded content = readOwn(unused, file);
        TextBuffer buffer = (TextBuffer) unused;
        buffer.setFile(file);
        buffer.fill(content.text());
        adopt(buffer, file, content.form(), stamp);
    }

    @Override
    public Optional<Buffer> find(Path file) {
        for (Buffer buffer : buffers) {
            if (buffer.file().isPresent() && isSame(buffer.file().get(), file)) {
                return Optional.of(buffer);
            }
        }
        return Optional.empty();
    }

    @Override
    public void reload(Buffer buffer) {
        Path file = buffer.file().orElseThrow(() -> new EditorException("No file name"));
        FileStamp stamp = FileStamp.of(file);
        FileForm.Decoded content = readOwn(buffer, file);
        boolean modifiable = buffer.settings().flag("modifiable");
        buffer.settings().set("modifiable", true);
        buffer.history().endStep();
        buffer.replace(0, buffer.text().length(), content.text());
        buffer.history().endStep();
        buffer.settings().set("modifiable", modifiable);
        adopt((TextBuffer) buffer, file, content.form(), stamp);
    }

    @Override
    public boolean changedOnDisk(Buffer buffer) {
        FileStamp now =
                buffer.file().filter(Files::isRegularFile).map(FileStamp::of).orElse(FileStamp.MISSING);
        return !now.equals(FileStamp.MISSING) && !now.equals(((TextBuffer) buffer).stamp());
    }

    @Override
    public void remove(Buffer buffer) {
        fire(buffer, "BufUnload", buffer.name());
        buffers.remove(buffer);
        fire(buffer, "BufDelete", buffer.name());
    }

    @Override
    public Text read(Path file) {
        return decode(file).text();
    }

    @Override
    public void write(Buffer buffer, Span lines, Path file, boolean append) {
        boolean whole = lines.from() == 0 && lines.to() == buffer.text().length();
        boolean own =
                !append && buffer.file().isPresent() && isSame(buffer.file().get(), file);
        String event = append ? "FileAppend" : own && whole ? "BufWrite" : "FileWrite";
        if (!whole) {
            buffer.marks().set('[', lines.from());
            buffer.marks().set(']', Math.max(lines.from(), lines.to() - 1));
        }
        fire(buffer, event + "Pre", editor.nameOf(file));
        // A listener may have changed the text.
        Text now = buffer.text();
        Rope text = Rope.from(
                whole ? now : now.slice(Math.min(lines.from(), now.length()), Math.min(lines.to(), now.length())));
        text.verify();
        SafeWriter.Content content = contentOf(buffer.settings(), text, whole && !append);
        try {
            if (append) {
                writer.append(file, content);
            } else {
                writer.write(file, content);
            }
        } catch (IOException e) {
            throw EditorException.of("Cannot write " + editor.nameOf(file), e);
        }
        if (own) {
            ((TextBuffer) buffer).setStamp(FileStamp.of(file));
            buffer.history().endStep();
            buffer.setModified(!whole && buffer.isModified());
        }
        fire(buffer, event + "Post", editor.nameOf(file));
    }

    @Override
    public Path preserve(Buffer buffer) {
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

    @Override
    public TextBuilder newText() {
        return store.builder();
    }

    @Override
    public void endUndoSteps() {
        for (Buffer buffer : buffers) {
            buffer.history().endStep();
        }
    }

    private static SafeWriter.Content contentOf(Settings settings, Text text, boolean whole) {
        String lineEnds = settings.string("readeol");
        boolean partial =
                whole && settings.flag("partiallastline") && (lineEnds.equals("binary") || settings.flag("binary"));
        return out -> new FileForm(lineEnds, whole && settings.flag("bomb"), partial).encode(text, out);
    }

    private FileForm.Decoded readOwn(Buffer buffer, Path file) {
        if (Files.notExists(file)) {
            return FileForm.decode(Rope.NOTHING, isBinary(), store::builder);
        }
        fire(buffer, "BufReadPre", editor.nameOf(file));
        return decode(file);
    }

    private FileForm.Decoded decode(Path file) {
        try {
            return FileForm.decode(store.read(file, editor.cancellation()), isBinary(), store::builder);
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + editor.nameOf(file), e);
        }
    }

    private void adopt(TextBuffer buffer, Path file, FileForm form, FileStamp stamp) {
        boolean exists = !stamp.equals(FileStamp.MISSING);
        Settings settings = buffer.settings();
        settings.set("readeol", form.lineEnds());
        settings.set("bomb", form.bom());
        settings.set("partiallastline", form.partialLastLine());
        settings.set("readonly", settings.flag("defaultreadonly") || (exists && !Files.isWritable(file)));
        buffer.setStamp(stamp);
        buffer.setModified(false);
        fire(buffer, exists ? "BufReadPost" : "BufNewFile", buffer.name());
    }

    private boolean isBinary() {
        return editor.get(Options.class).global().flag("binary");
    }

    /** Listeners find the buffer current, even if no window shows it. */
    private void fire(Buffer buffer, String event, String subject) {
        editor.get(Windows.class).within(buffer, () -> editor.get(Events.class).fire(event, subject));
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
