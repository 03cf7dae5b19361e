package org.vireo.recovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;
import org.vireo.recovery.format.BufferFacts;
import org.vireo.recovery.format.Contents;
import org.vireo.recovery.format.JournalDecoder;
import org.vireo.recovery.store.Store;

/** One use of {@code :recover} or {@code :journal}, on the file or number that it names, or else the current buffer. */
final class Recovery {
    private final Editor editor;
    private final LeftJournals orphans;
    private final Optional<Path> file;
    private final String name;

    static Recovery named(Editor editor, String argument) {
        return new Recovery(
                editor,
                argument.isEmpty()
                        ? Optional.empty()
                        : Optional.of(editor.get(FileNames.class).expandOne(argument)));
    }

    Recovery(Editor editor, Optional<Path> named) {
        this.editor = editor;
        orphans = editor.get(LeftJournals.class);
        Buffer current = editor.get(Windows.class).current().buffer();
        file = named.or(current::file);
        name = file.map(editor::nameOf).orElse(current.name());
    }

    void recover() {
        Optional<LeftJournals.Orphan> orphan = orphans.find(file, name);
        Optional<Buffers.InterruptedWrite> write = orphans.interruptedWrite(file);
        if (orphan.isEmpty() && write.isPresent()) {
            Text old = write.get().oldText().get();
            Buffer buffer = show(file);
            buffer.replace(0, buffer.text().length(), old);
            editor.get(Windows.class).current().moveTo(0);
            editor.get(Messages.class).info("Recovered " + name + " as it was before the write");
        } else {
            recover(require(orphan));
        }
    }

    /** Brings back the buffers that this editor's session retained. */
    void resume() {
        String session = editor.get(Options.class).global().get(OptionKeys.SESSION);
        for (LeftJournals.Orphan orphan : orphans.all()) {
            if (orphan.facts().session().equals(session)) {
                recover(orphan);
                editor.get(JournalLocation.class).markResumed();
            }
        }
    }

    void showDifference() {
        LeftJournals.Orphan orphan = require(orphans.find(file, name));
        Text present = orphan.file()
                .map(path -> quietly(() -> editor.get(Buffers.class).open(path)).text())
                .orElse(Text.EMPTY);
        Difference.print(
                editor,
                orphan.facts().name(),
                present,
                new Replay(editor, JournalDecoder.read(editor, orphan.journal()), present).text());
    }

    void delete() {
        editor.get(JournalLocation.class)
                .store()
                .delete(require(orphans.find(file, name)).journal());
        editor.get(Messages.class).info("Deleted the journal");
    }

    private LeftJournals.Orphan require(Optional<LeftJournals.Orphan> orphan) {
        return orphan.orElseThrow(() -> new EditorException("Nothing to recover for " + name
                + editor.get(JournalLocation.class)
                        .store()
                        .otherUser(Store.keyOf(file))
                        .map(process -> ": it is still open in process " + process)
                        .orElse("")));
    }

    private void recover(LeftJournals.Orphan orphan) {
        Contents contents = JournalDecoder.read(editor, orphan.journal());
        BufferFacts facts = contents.facts();
        if (contents.isVoid()) {
            throw new EditorException(
                    "Nothing can be recovered from " + orphan.journal() + ": it ends before any text");
        }
        // A journal whose facts were torn off was found by the file that it is named after.
        Optional<Path> target = facts.equals(BufferFacts.UNKNOWN) ? file : orphan.file();
        Buffer buffer = show(target);
        Text before = buffer.text();
        boolean wasModified = buffer.isModified();
        Replay replay = new Replay(editor, contents, before);
        replay.into(buffer);
        if (target.isEmpty() && !facts.name().equals(Buffer.NAMELESS)) {
            buffer.settings().set(OptionKeys.BUFNAME, facts.name());
        }
        if (!wasModified && buffer.text().isSameAs(before)) {
            buffer.setModified(false);
        }
        if (facts.session().equals(buffer.settings().get(OptionKeys.SESSION))) {
            buffer.settings().set("retain", true);
        }
        editor.get(Windows.class).current().moveTo(Lines.onCharacter(buffer.text(), facts.cursor()));
        List<String> troubles = new ArrayList<>(replay.troubles());
        // A damaged journal is left for whoever can get more out of it.
        if (!contents.trouble().contains("damaged")) {
            handOver(buffer, orphan);
        }
        if (target.isPresent()
                && buffer.isModified()
                && !facts.stamp().isEmpty()
                && !replay.isUnchanged(facts.stamp())) {
            troubles.add("the file has changed since, and undoing everything shows how");
        }
        String outcome = "Recovered " + buffer.name() + (buffer.isModified() ? "" : ", which has no unsaved changes");
        if (troubles.isEmpty()) {
            editor.get(Messages.class).info(outcome);
        } else {
            editor.get(Messages.class).error(outcome + "; " + String.join("; ", troubles));
        }
    }

    /** The old journal goes only once this editor's own has all of the text. */
    private void handOver(Buffer buffer, LeftJournals.Orphan orphan) {
        try {
            if (buffer.settings().get(OptionKeys.JOURNAL)) {
                editor.get(Recorder.class).preserve(buffer);
                editor.get(JournalLocation.class).store().delete(orphan.journal());
            }
        } catch (EditorException e) {
            editor.get(Messages.class).error(e.getMessage());
        }
    }

    /** A changed buffer that is in the way stays in the list, out of sight. */
    private Buffer show(Optional<Path> target) {
        Window window = editor.get(Windows.class).current();
        Buffers buffers = editor.get(Buffers.class);
        Buffer current = window.buffer();
        boolean unused =
                current.name().equals(Buffer.NAMELESS) && current.text().isEmpty() && !current.isModified();
        return quietly(() -> {
            if (unused && target.isPresent()) {
                editor.get(Workspace.class).visit(target.get(), false);
            } else if (!unused) {
                window.show(target.map(buffers::open).orElseGet(buffers::create));
            }
            return window.buffer();
        });
    }

    /** Opens a file without the offer of recovery. */
    private Buffer quietly(Supplier<Buffer> open) {
        Settings settings = editor.get(Options.class).global();
        boolean before = settings.get(OptionKeys.RECOVERING);
        settings.set(OptionKeys.RECOVERING, true);
        try {
            return open.get();
        } finally {
            settings.set(OptionKeys.RECOVERING, before);
        }
    }
}
