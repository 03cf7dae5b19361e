package org.vireo.text.buffers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.FormOverride;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Change;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.text.buffers.file.Disk;
import org.vireo.text.buffers.file.SafeCopies;
import org.vireo.text.buffers.file.SafeWriter;
import org.vireo.text.buffers.file.Transcoding;
import org.vireo.text.buffers.file.WatchedDisk;
import org.vireo.text.buffers.store.FileStamp;
import org.vireo.text.buffers.store.Rope;
import org.vireo.text.buffers.store.TextStore;

/** One editor's buffers, and their reading and writing. */
final class BufferList implements Buffers {
    private final Editor editor;
    private final TextStore store;
    private final BufferHooks hooks;
    private final FileReading reading;
    private final FileWriting writing;
    private final List<Buffer> buffers = new CopyOnWriteArrayList<>();
    private final List<BiConsumer<Buffer, Change>> listeners = new CopyOnWriteArrayList<>();
    /** Pages of help that were opened for a plugin that may only read them. */
    private final Set<Buffer> lent = Collections.newSetFromMap(new WeakHashMap<>());

    private int lastId;
    private FormOverride nextForm = FormOverride.NONE;

    BufferList(Editor editor) {
        this.editor = editor;
        store = new TextStore(
                Buffers.scratchFolder(editor),
                editor.cancellation(),
                (file, sound) -> editor.post(() -> {
                    if (!sound) {
                        editor.get(Messages.class)
                                .error(editor.nameOf(file) + " changed while it was being read; :e! reads it again");
                    }
                }));
        hooks = new BufferHooks(editor);
        reading = new FileReading(editor, new Decoding(editor, store), () -> scratch(Text.EMPTY));
        writing = new FileWriting(
                editor,
                new SafeWriter(
                        new WatchedDisk(editor.cancellation()),
                        store,
                        new SafeCopies(
                                Disk.REAL,
                                editor.host().stateFolder().resolve("overwritten"),
                                Path.of(
                                        editor.host().variable("TMPDIR").orElse(System.getProperty("java.io.tmpdir")),
                                        "vireo-overwritten-" + System.getProperty("user.name")))));
        editor.onClose(store::close);
    }

    SafeWriter writer() {
        return writing.writer();
    }

    void followDirectory() {
        store.spillInto(Buffers.scratchFolder(editor));
    }

    @Override
    public List<Buffer> list() {
        return List.copyOf(buffers);
    }

    @Override
    public TextBuffer create() {
        TextBuffer buffer = new TextBuffer(++lastId, editor, store::builder);
        buffer.onChange(change -> {
            for (BiConsumer<Buffer, Change> listener : listeners) {
                listener.accept(buffer, change);
            }
        });
        buffers.add(buffer);
        return buffer;
    }

    @Override
    public Buffer create(String name) {
        Buffer buffer = create();
        buffer.settings().set(OptionKeys.BUFNAME, name);
        hooks.fire(buffer, "BufCreate", name);
        return buffer;
    }

    @Override
    public TextBuffer scratch(Text content) {
        TextBuffer buffer = new TextBuffer(0, editor, store::builder);
        buffer.settings().set(OptionKeys.MODIFIABLE, true);

        buffer.insert(0, content);
        buffer.fill(buffer.text());
        buffer.setModified(false);
        return buffer;
    }

    @Override
    public Buffer open(Path file) {
        Optional<Buffer> known = find(file);
        if (known.isPresent()) {
            return known.get();
        }
        TextBuffer buffer = create();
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
        TextBuffer buffer = (TextBuffer) unused;
        if (!editor.actors().authority().has(Permission.FILES)) {
            lend(buffer, file);
        }
        buffer.setFile(file);
        try {
            hooks.fire(buffer, "BufCreate", buffer.name());
            reading.readInto(buffer, file, readNextAs(FormOverride.NONE), buffer::fill);
        } catch (EditorException unreadable) {
            // Left with the name, the empty buffer could be written over the file.
            buffer.forgetFile();
            throw unreadable;
        }
    }

    /** Of what a plugin may read, it may open only help. It could have the user save its changes to anything else. */
    private void lend(Buffer buffer, Path file) {
        Trust trust = editor.get(Trust.class);
        trust.requireReadable(file);
        if (!file.toString().endsWith(".md")) {
            trust.require(Permission.FILES, "Opening " + editor.nameOf(file));
        }
        lent.add(buffer);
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
        TextBuffer own = (TextBuffer) buffer;
        own.history().endStep();
        reading.readInto(
                own,
                file,
                readNextAs(FormOverride.NONE),
                text -> own.unlocked(() -> own.replace(0, own.text().length(), text)));
        own.history().endStep();
    }

    @Override
    public boolean changedOnDisk(Buffer buffer) {
        FileStamp now =
                buffer.file().filter(Files::isRegularFile).map(FileStamp::of).orElse(FileStamp.MISSING);
        return !now.equals(FileStamp.MISSING) && !now.equals(((TextBuffer) buffer).stamp());
    }

    @Override
    public void remove(Buffer buffer) {
        hooks.fire(buffer, "BufUnload", buffer.name());
        buffers.remove(buffer);
        hooks.fire(buffer, "BufDelete", buffer.name());
    }

    /** Scripts and tags files are read this way, perhaps while {@code readfilter} waits for the user's file. */
    @Override
    public Text read(Path file) {
        return new BufferHooks(editor).withoutFilter("readfilter", () -> read(file, false));
    }

    @Override
    public Text read(Path file, boolean binary) {
        editor.get(Trust.class).requireReadable(file);
        return reading.read(file, binary);
    }

    @Override
    public Text read(Path file, FormOverride form, Buffer into) {
        editor.get(Trust.class).requireReadable(file);
        return reading.read(file, canonical(form), (TextBuffer) into);
    }

    @Override
    public FormOverride readNextAs(FormOverride form) {
        FormOverride waiting = nextForm;
        nextForm = canonical(form);
        return waiting;
    }

    private static FormOverride canonical(FormOverride form) {
        return form.encoding().isEmpty()
                ? form
                : new FormOverride(Transcoding.canonical(form.encoding()), form.lineEnds(), form.adopted());
    }

    @Override
    public Subscription onChange(BiConsumer<Buffer, Change> listener) {
        listeners.add(listener);
        return editor.scopeOf(listener).add(() -> listeners.remove(listener));
    }

    @Override
    public void keepInMemory() {
        store.keepInMemory();
    }

    @Override
    public boolean isKeptInMemory() {
        return store.isKeptInMemory();
    }

    @Override
    public List<InterruptedWrite> interruptedWrites() {
        return writing.writer().copies().leftOver().stream()
                .map(copy -> new InterruptedWrite(copy.file(), () -> oldText(copy)))
                .toList();
    }

    private Text oldText(SafeCopies.Copy copy) {
        Decoding decoding = reading.decoding();
        Rope untouched = copy.kept() == 0 ? Rope.NOTHING : decoding.bytesOf(copy.file());
        Rope copied = decoding.bytesOf(copy.path());
        Rope bytes = untouched
                .slice(0, Math.min(copy.kept(), untouched.length()))
                .append(copied.slice(copy.headLength(), copied.length()));
        return decoding.decode(bytes, editor.nameOf(copy.file()), "", new Decoding.Request(Decoding.DETECT, "", false))
                .text();
    }

    @Override
    public void write(Buffer buffer, Span lines, Path file, boolean append, FormOverride form) {
        if (!editor.actors().authority().has(Permission.FILES)
                && find(file).filter(holder -> !lent.contains(holder)).isEmpty()) {
            editor.get(Trust.class).require(Permission.FILES, "Writing " + editor.nameOf(file));
        }
        boolean own =
                !append && buffer.file().isPresent() && isSame(buffer.file().get(), file);
        writing.write((TextBuffer) buffer, lines, file, append, own, canonical(form));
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

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
