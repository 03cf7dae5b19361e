package org.vireo.recovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Glyphs;
import org.vireo.api.window.Windows;
import org.vireo.recovery.format.BufferFacts;
import org.vireo.recovery.format.Contents;
import org.vireo.recovery.format.JournalDecoder;
import org.vireo.recovery.store.Store;

/**
 * The journals that editors have left behind: finding one, listing them, and telling of one when its file is opened.
 */
final class LeftJournals {
    private static final long MOST_COMPARED_BYTES = 16 << 20;

    private final Editor editor;
    private final Map<Buffer, String> marked = new HashMap<>();

    /** A journal, and what it says of its buffer. */
    record Orphan(Path journal, BufferFacts facts) {
        Optional<Path> file() {
            return facts.file().isEmpty() ? Optional.empty() : Optional.of(Path.of(facts.file()));
        }
    }

    LeftJournals(Editor editor) {
        this.editor = editor;
    }

    void watch() {
        // After a restart of the bundle, files are open already.
        editor.get(Buffers.class).list().stream()
                .filter(buffer -> buffer.file().isPresent())
                .forEach(this::mark);
        Events events = editor.get(Events.class);
        for (String event : List.of("BufReadPost", "BufNewFile")) {
            events.subscribe(
                    event, fired -> opened(editor.get(Windows.class).current().buffer()));
        }
        for (String event : List.of("BufFilePost", "BufWritePost")) {
            events.subscribe(
                    event, fired -> mark(editor.get(Windows.class).current().buffer()));
        }
        events.subscribe(
                "BufUnload", fired -> unmark(editor.get(Windows.class).current().buffer()));
    }

    /** Those that hold something, oldest first. One that cannot be read is reported, and left alone. */
    List<Orphan> all() {
        return surveyed(Optional.empty()).stream()
                .filter(orphan ->
                        orphan.facts().modified() || !orphan.facts().session().isEmpty())
                .toList();
    }

    /** The newest for a file, or for a buffer that had none; failing that, the one with this number in the list. */
    Optional<Orphan> find(Optional<Path> file, String name) {
        List<Orphan> own = new ArrayList<>(surveyed(Optional.of(Store.keyOf(file))));
        own.sort(Comparator.comparing(orphan -> orphan.facts().modified()));
        if (!own.isEmpty() || !name.matches("[1-9]\\d{0,5}")) {
            return own.stream().reduce((older, newer) -> newer);
        }
        return Optional.ofNullable(numbered().get(Integer.parseInt(name)));
    }

    private Map<Integer, Orphan> numbered() {
        Map<Integer, Orphan> numbered = new TreeMap<>();
        all().forEach(orphan -> numbered.put(store().numberOf(orphan.journal()), orphan));
        return numbered;
    }

    Optional<Buffers.InterruptedWrite> interruptedWrite(Optional<Path> file) {
        return editor.get(Buffers.class).interruptedWrites().stream()
                .filter(write -> file.map(Store::realPathOf).equals(Optional.of(Store.realPathOf(write.file()))))
                .findFirst();
    }

    void list() {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<Integer, Orphan> entry : numbered().entrySet()) {
            Orphan orphan = entry.getValue();
            BufferFacts facts = orphan.facts();
            lines.add(String.format(
                    "%3d  %s  %s%s",
                    entry.getKey(),
                    timeOf(orphan.journal()),
                    orphan.file().map(editor::nameOf).orElse(facts.name()),
                    facts.session().isEmpty() ? "" : "  (session " + facts.session() + ")"));
        }
        editor.get(Buffers.class)
                .interruptedWrites()
                .forEach(write -> lines.add("     a write was cut short: " + editor.nameOf(write.file())));
        (lines.isEmpty() ? List.of("Nothing to recover") : lines)
                .forEach(line -> editor.get(Messages.class).print(Glyphs.printable(line)));
    }

    private List<Orphan> surveyed(Optional<String> key) {
        List<Orphan> orphans = new ArrayList<>();
        for (Path journal : store().orphans(key)) {
            try {
                orphans.add(new Orphan(journal, JournalDecoder.survey(editor, journal)));
            } catch (Cancelled e) {
                throw e;
            } catch (EditorException e) {
                editor.get(Messages.class).error(e.getMessage());
            }
        }
        return orphans;
    }

    private void opened(Buffer buffer) {
        Messages messages = editor.get(Messages.class);
        String key = Store.keyOf(buffer.file());
        store().otherUser(key)
                .ifPresent(process -> messages.error(buffer.name() + " is open in another Vireo, process " + process));
        mark(buffer);
        if (buffer.settings().get(OptionKeys.RECOVERING)) {
            return;
        }
        Optional<Orphan> unsaved = surveyed(Optional.of(key)).stream()
                .filter(orphan -> isWorthOffering(orphan, buffer))
                .reduce((older, newer) -> newer);
        if (unsaved.isPresent()) {
            messages.error(buffer.name() + " has unsaved text from "
                    + timeOf(unsaved.get().journal()));
            messages.error(":recover brings it back, :journal diff shows it, :journal delete drops it");
        } else if (interruptedWrite(buffer.file()).isPresent()) {
            messages.error("A write of " + buffer.name() + " was cut short: :recover brings back its old text");
        }
    }

    /** A sound journal that has nothing more than the file is deleted. */
    private boolean isWorthOffering(Orphan orphan, Buffer buffer) {
        String session = orphan.facts().session();
        if (session.equals(buffer.settings().get(OptionKeys.SESSION))) {
            return false;
        }
        boolean differs = orphan.facts().modified();
        boolean sound = true;
        // No key is asked for just to compare, and no large file is kept waiting.
        if (differs
                && orphan.journal().toFile().length() <= MOST_COMPARED_BYTES
                && (buffer.secret().isPresent() || !orphan.facts().encrypted())) {
            Contents contents = JournalDecoder.read(editor, orphan.journal());
            Replay replay = new Replay(editor, contents, buffer.text());
            differs = !contents.isVoid() && !replay.text().isSameAs(buffer.text());
            sound = replay.troubles().isEmpty();
        }
        if (!differs && sound && session.isEmpty()) {
            store().delete(orphan.journal());
        }
        return differs;
    }

    private void mark(Buffer buffer) {
        String key = Store.keyOf(buffer.file());
        if (!key.equals(marked.get(buffer)) && buffer.settings().get(OptionKeys.JOURNAL)) {
            unmark(buffer);
            marked.put(buffer, key);
            editor.get(JournalLocation.class).writer().markOpen(key, true);
        }
    }

    private void unmark(Buffer buffer) {
        String key = marked.remove(buffer);
        if (key != null) {
            editor.get(JournalLocation.class).writer().markOpen(key, false);
        }
    }

    private Store store() {
        return editor.get(JournalLocation.class).store();
    }

    private static String timeOf(Path journal) {
        return String.format("%1$tF %1$tR", journal.toFile().lastModified());
    }
}
