package org.vireo.recovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Secret;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.input.Keyboard;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.recovery.format.BufferFacts;
import org.vireo.recovery.format.Entry;
import org.vireo.recovery.store.Journal;
import org.vireo.recovery.store.Store;

/** Decides, on the editor's thread, what goes into each buffer's journal, and when that begins and ends. */
final class Recorder {
    /** The options that say how a buffer's file is stored. */
    static final List<String> FORM = List.of("readeol", "fileencoding", "bomb", "partiallastline");

    private final Editor editor;
    private final Buffers buffers;
    private final JournalLocation location;
    private final Map<Buffer, Tracked> tracked = new LinkedHashMap<>();
    private final List<String> farewells = new ArrayList<>();
    private final Set<Buffer> released = Collections.newSetFromMap(new WeakHashMap<>());
    private boolean checkpointDue;
    private boolean leaving;

    /** A journal, and what it has been told. */
    private static final class Tracked {
        final Journal journal;
        final Optional<Secret> secret;
        BufferFacts facts;
        long length;
        boolean changedSinceFacts;

        /** Whether it outlasts even a deliberate quit, for as long as the buffer is not written. */
        boolean kept;

        Tracked(Journal journal, Journal.Start start) {
            this.journal = journal;
            secret = Optional.ofNullable(start.secret());
            facts = start.facts();
            length = start.base().length();
        }
    }

    Recorder(Editor editor) {
        this.editor = editor;
        buffers = editor.get(Buffers.class);
        location = editor.get(JournalLocation.class);
    }

    void watch() {
        buffers.onChange(this::changed);
        editor.get(Keyboard.class).onTyped(keys -> checkpointSoon());
        on("Edit", this::stepEnded);
        on("BufWritePost", this::written);
        on("BufReadPre", this::setAside);
        on("BufReadPost", this::drop);
        on("BufNewFile", this::drop);
        on("BufUnload", buffer -> release(buffer, false));
        on("BufFilePost", this::checkpoint);
        on("FileEncoding", this::checkpoint);
        on("VimLeavePre", buffer -> leaving = true);
        editor.get(Events.class).subscribe("OptChanged", Set.of("journal"), event -> {
            Buffer buffer = editor.get(Windows.class).current().buffer();
            if (!buffer.settings().get(OptionKeys.JOURNAL)) {
                drop(buffer);
            }
        });
        editor.onClose(this::close);
        editor.scopeOf(this).add(this::stop);
        // After a restart of the bundle, there may be unsaved text already.
        buffers.list().forEach(this::checkpoint);
    }

    /** The user has stopped the bundle, and the text is still in the editor: only what was preserved stays. */
    private void stop() {
        released.addAll(buffers.list());
        tracked.values().forEach(known -> known.journal.end(!known.kept));
        tracked.clear();
    }

    /** Preserves a buffer if a lasting session keeps it, and returns whether one does. */
    boolean retain(Buffer buffer) {
        boolean retained = !sessionOf(buffer).isEmpty();
        if (retained) {
            preserve(buffer);
        }
        return retained;
    }

    /** Returns once the buffer's text is on the disk, in a journal that outlasts the editor. */
    void preserve(Buffer buffer) {
        secure(buffer).kept = true;
    }

    private void on(String event, Consumer<Buffer> action) {
        editor.get(Events.class)
                .subscribe(
                        event,
                        fired -> action.accept(
                                editor.get(Windows.class).current().buffer()));
    }

    private void changed(Buffer buffer, Change change) {
        Tracked known = tracked.get(buffer);
        if ((change.removed().isEmpty() && change.inserted().isEmpty())
                || (known == null && !buffer.settings().get(OptionKeys.JOURNAL))) {
            return;
        }
        Text text = buffer.text();
        if (known == null || known.length != text.length() - change.growth() || !known.secret.equals(buffer.secret())) {
            Text before = buffers.newText()
                    .append(text.slice(0, change.at()))
                    .append(change.removed())
                    .append(text.slice(change.newEnd(), text.length()))
                    .build();
            known = begin(buffer, before, known == null);
        }
        known.journal.change(change);
        known.length = text.length();
        known.changedSinceFacts = true;
        checkpointSoon();
    }

    private void stepEnded(Buffer buffer) {
        Tracked known = tracked.get(buffer);
        if (known != null) {
            known.journal.endStep();
            checkpoint(buffer);
            if (buffer.settings().flag("sync")) {
                secure(buffer);
            }
        }
    }

    private void written(Buffer buffer) {
        Tracked known = tracked.get(buffer);
        if (known != null
                && !buffer.isModified()
                && (known.journal.hasFailed()
                        || (known.length > Entry.MOST_TEXT_BYTES && !known.journal.hasWholeBase()))) {
            // The rest of its starting text could have come from the file, which has just been replaced.
            drop(buffer);
        } else if (known != null) {
            known.kept &= buffer.isModified();
            tell(known, factsOf(buffer, stampOf(buffer)));
        }
    }

    /** Runs when the keys so far have been dealt with and drawn. The changes themselves never wait for that. */
    private void checkpointSoon() {
        if (!checkpointDue) {
            checkpointDue = true;
            editor.get(Screen.class).afterDrawing(() -> {
                checkpointDue = false;
                buffers.list().forEach(this::checkpoint);
            });
        }
    }

    private void checkpoint(Buffer buffer) {
        Tracked known = tracked.get(buffer);
        if (known == null
                ? buffer.isModified()
                        && buffer.settings().get(OptionKeys.JOURNAL)
                        && !buffer.settings().get(OptionKeys.INTERNAL)
                : !known.secret.equals(buffer.secret())) {
            begin(buffer, buffer.text(), false);
        } else if (known != null) {
            tell(known, factsOf(buffer, known.facts.stamp()));
        }
    }

    private void tell(Tracked known, BufferFacts facts) {
        if (!facts.file().equals(known.facts.file())) {
            known.journal.rename(Store.keyOf(Optional.of(Path.of(facts.file()))));
        }
        // Changes say that the buffer is modified, so the word that it no longer is must be repeated after them.
        if (!facts.equals(known.facts) || known.changedSinceFacts) {
            known.journal.facts(facts);
        }
        known.facts = facts;
        known.changedSinceFacts = false;
    }

    /** Replaces any journal that the buffer has. {@code asInFile} says that its file holds the starting text. */
    private Tracked begin(Buffer buffer, Text base, boolean asInFile) {
        String stamp = stampOf(buffer);
        Journal.Start start = new Journal.Start(
                Store.keyOf(buffer.file()),
                base,
                asInFile ? stamp : "",
                factsOf(buffer, stamp),
                buffer.secret().orElse(null));
        Tracked fresh = new Tracked(location.writer().begin(start, this::complain), start);
        Tracked old = tracked.put(buffer, fresh);
        if (old != null) {
            fresh.kept = old.kept;
            // What a failed journal holds is better than nothing, should the new one fail too.
            old.journal.end(!old.journal.hasFailed() || fresh.journal.isSound());
        }
        return fresh;
    }

    private void complain(EditorException trouble) {
        editor.post(() -> editor.get(Messages.class).error(trouble.getMessage() + "; :preserve tries again"));
    }

    private Tracked secure(Buffer buffer) {
        checkpoint(buffer);
        Tracked known = tracked.get(buffer);
        try {
            if (known != null) {
                await(known);
                return known;
            }
        } catch (Cancelled e) {
            throw e;
        } catch (EditorException worthAnotherTry) {
            // There may be room now, or a folder.
        }
        Tracked fresh = begin(buffer, buffer.text(), false);
        await(fresh);
        return fresh;
    }

    private void await(Tracked known) {
        editor.cancellation().aside(() -> {
            known.journal.secure();
            return known;
        });
    }

    /** Text that the user asked to have kept outlasts the reading that discards it. */
    private void setAside(Buffer buffer) {
        Tracked known = tracked.get(buffer);
        if (known != null && known.kept) {
            release(buffer, false);
            released.remove(buffer);
        }
    }

    private void drop(Buffer buffer) {
        Tracked known = tracked.remove(buffer);
        if (known != null) {
            known.journal.end(true);
        }
    }

    /** The buffer is going. Its journal stays if that was not the user's wish, or if the user has asked for it to. */
    private void release(Buffer buffer, boolean unwillingly) {
        released.add(buffer);
        Tracked known = tracked.get(buffer);
        boolean retained = (leaving || unwillingly) && !sessionOf(buffer).isEmpty();
        boolean wanted = known != null
                ? known.kept || unwillingly
                : unwillingly && buffer.settings().get(OptionKeys.JOURNAL);
        if (!retained && !(wanted && buffer.isModified())) {
            drop(buffer);
            return;
        }
        try {
            // This may be the text's last chance, so ^C has to wait.
            editor.cancellation().atomically(() -> secure(buffer));
            farewells.add(
                    retained
                            ? buffer.name() + " is retained: vireo --session " + sessionOf(buffer)
                            : "the unsaved text of " + buffer.name() + " is kept: vireo -r"
                                    + buffer.file()
                                            .map(file -> " " + Shell.quote(editor.nameOf(file)))
                                            .orElse(""));
        } catch (EditorException e) {
            farewells.add(e.getMessage());
        }
        Optional.ofNullable(tracked.remove(buffer)).ifPresent(last -> last.journal.end(false));
    }

    private void close() {
        for (Buffer buffer : buffers.list()) {
            if (!released.contains(buffer)) {
                release(buffer, true);
            }
        }
        List.copyOf(tracked.keySet()).forEach(this::drop);
        location.close();
        if (!farewells.isEmpty()) {
            throw new EditorException(String.join("; ", farewells));
        }
    }

    private BufferFacts factsOf(Buffer buffer, String stamp) {
        Map<String, String> form = new TreeMap<>();
        FORM.forEach(option -> form.put(option, buffer.settings().get(option).toString()));
        return new BufferFacts(
                buffer.file().map(Path::toString).orElse(""),
                buffer.name(),
                buffer.lastCursor().offset(),
                buffer.isModified(),
                buffer.secret().isPresent(),
                stamp,
                sessionOf(buffer),
                form);
    }

    private String stampOf(Buffer buffer) {
        return buffer.file()
                .filter(file -> !buffers.changedOnDisk(buffer))
                .map(BufferFacts::stampOf)
                .orElse("");
    }

    private static String sessionOf(Buffer buffer) {
        Settings settings = buffer.settings();
        return settings.flag("retain") && !settings.get(OptionKeys.TEMPSESSION) ? settings.get(OptionKeys.SESSION) : "";
    }
}
