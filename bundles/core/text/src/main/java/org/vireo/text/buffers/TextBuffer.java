package org.vireo.text.buffers;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.AnchorSet;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Mark;
import org.vireo.api.buffer.Marks;
import org.vireo.api.buffer.Secret;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.text.buffers.anchor.BufferAnchors;
import org.vireo.text.buffers.anchor.Displaced;
import org.vireo.text.buffers.anchor.LineMarks;
import org.vireo.text.buffers.file.Transcoding;
import org.vireo.text.buffers.store.FileStamp;
import org.vireo.text.buffers.store.Rope;

/** A rope, and everything that must follow its changes. */
final class TextBuffer implements Buffer {
    private final int id;
    private final Editor editor;
    private final Supplier<TextBuilder> builders;
    private final Settings settings;
    private final LineMarks lineMarks = new LineMarks(this::text);
    private final MarkTable marks = new MarkTable(this::text, lineMarks);
    private final BufferAnchors anchors = new BufferAnchors(this::text);
    private final History history;
    private final Mark lastCursor;
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private Rope text;
    private long version;
    private @Nullable Path file;
    private FileStamp stamp = FileStamp.MISSING;
    private String label = "";
    private String detectedLineEnds = "";
    private String encoding = Transcoding.UTF8;
    private boolean encodingChosen;
    private @Nullable Secret secret;
    private boolean unlocked;
    private boolean announcedModified;

    TextBuffer(int id, Editor editor, Supplier<TextBuilder> builders) {
        this.id = id;
        this.editor = editor;
        this.builders = builders;
        text = Rope.NOTHING;
        settings = editor.get(Options.class).forBuffer(this);
        history = new History(this, marks, editor.cancellation(), editor.host().clock(), this::announceEdit);
        lastCursor = marks.track(0);
        marks.set('\'', 0);
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    @Override
    public void setFile(Path file) {
        this.file = file;
        label = "";
        stamp = FileStamp.MISSING;
    }

    @Override
    public String name() {
        return !label.isEmpty() ? label : file == null ? NAMELESS : editor.nameOf(file);
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Rope text() {
        return text;
    }

    @Override
    public void replace(long from, long to, Text replacement) {
        requireModifiable();
        Rope inserted = Rope.from(replacement);
        if (to == text.length()
                && (inserted.isEmpty() ? text.byteAt(from - 1) : inserted.byteAt(inserted.length() - 1)) != '\n') {
            inserted = inserted.append(Text.NEWLINE);
        }
        Change change = new Change(from, text.slice(from, to), inserted);
        // Made first, so that running out of memory cannot leave the history with a change that the text lacks.
        Rope changed = text.replace(from, to, inserted);
        editor.cancellation().atomically(() -> {
            history.record(change);
            publish(change, changed, null, history::noteDisplaced);
        });
    }

    @Override
    public Batch batch() {
        return new ChangeBatch(this, lineMarks, anchors, builders);
    }

    @Override
    public long version() {
        return version;
    }

    @Override
    public <T> AnchorSet<T> anchors(Scope scope) {
        return anchors.newSet(scope);
    }

    @Override
    public Subscription onChange(Consumer<Change> listener) {
        listeners.add(listener);
        return editor.scopeOf(listener).add(() -> listeners.remove(listener));
    }

    @Override
    public Marks marks() {
        return marks;
    }

    @Override
    public History history() {
        return history;
    }

    @Override
    public boolean isModified() {
        return history.isModified();
    }

    @Override
    public void setModified(boolean modified) {
        history.setModified(modified);
        announcedModified = modified;
    }

    @Override
    public Mark lastCursor() {
        return lastCursor;
    }

    /** What the file looked like when it was last read or written. */
    FileStamp stamp() {
        return stamp;
    }

    void setStamp(FileStamp stamp) {
        this.stamp = stamp;
    }

    @Override
    public Optional<Secret> secret() {
        return Optional.ofNullable(secret);
    }

    @Override
    public void setSecret(@Nullable Secret secret) {
        this.secret = secret;
    }

    String encoding() {
        return encoding;
    }

    /** The character set that the next read must use; empty if the user has chosen none. */
    String chosenEncoding() {
        return encodingChosen ? encoding : "";
    }

    void setEncoding(String name, boolean chosen) {
        encoding = name;
        encodingChosen = chosen;
    }

    void forgetFile() {
        file = null;
    }

    void setLabel(String label) {
        this.label = label;
    }

    /**
     * The {@code readeol} that the last read arrived at by itself. Any other was the user's choice, and binds the next.
     */
    String detectedLineEnds() {
        return detectedLineEnds;
    }

    void setDetectedLineEnds(String lineEnds) {
        detectedLineEnds = lineEnds;
    }

    /** Runs work that may change the text whatever {@code modifiable} and {@code locked} say. */
    void unlocked(Runnable work) {
        boolean before = unlocked;
        unlocked = true;
        try {
            work.run();
        } finally {
            unlocked = before;
        }
    }

    /** Gives a new buffer its text, which is no change to undo. */
    void fill(Rope initial) {
        text = initial;
        history.forget();
    }

    @Override
    public void requireModifiable() {
        requireUndoable();
        if (!unlocked && settings.flag("locked")) {
            throw new EditorException("Cannot make changes: the buffer is locked");
        }
    }

    void requireUndoable() {
        if (!unlocked && !settings.get(OptionKeys.MODIFIABLE)) {
            throw new EditorException("Cannot make changes: modifiable is off");
        }
    }

    /** Listeners hear of whole steps: one that edited in the midst of a command would spoil its offsets. */
    private void announceEdit() {
        BufferHooks hooks = new BufferHooks(editor);
        if (isModified() != announcedModified) {
            announcedModified = isModified();
            hooks.fire(this, "OptSet", announcedModified ? "modified" : "nomodified");
        }
        hooks.fire(this, "Edit", name());
    }

    /** Makes a change for undo or redo, and puts back the anchors that its opposite displaced. */
    void apply(Change change, @Nullable Displaced undone, Consumer<Displaced> keeper) {
        publish(change, text.replace(change.at(), change.oldEnd(), Rope.from(change.inserted())), undone, keeper);
    }

    private void publish(Change change, Rope changed, @Nullable Displaced undone, Consumer<Displaced> keeper) {
        Rope before = text;
        text = changed;
        version++;
        marks.follow(change, before);
        Displaced displaced = anchors.follow(change, before, undone);
        if (displaced != null) {
            keeper.accept(displaced);
        }
        anchors.setFollowing(true);
        try {
            for (Consumer<Change> listener : listeners) {
                listener.accept(change);
            }
        } finally {
            anchors.setFollowing(false);
        }
    }
}
