package org.vireo.persist;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Restores a file's places when it is read, notes them when it goes, and saves them all when the editor ends. */
final class PlaceKeeper implements Subscription {
    private static final String FILE = "file ";

    private final Editor editor;
    private final Settings settings;
    private final List<Subscription> hooks = new ArrayList<>();

    /** Where each buffer that has been read should start. Reading it again restores nothing. */
    private final Map<Buffer, Places.Start> starts = new HashMap<>();

    private final Map<String, Entry> left = new HashMap<>();

    private final FileMarks fileMarks;
    private final KeptRegisters registers;

    /** Null while nothing is to be kept. */
    private @Nullable PersistFile file;

    PlaceKeeper(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
        fileMarks = new FileMarks(editor);
        registers = new KeptRegisters(editor);
        on("BufReadPost", this::read);
        on("FileOpened", this::opened);
        on("BufUnload", this::unloaded);
        on("VimEnter", this::restoreArguments);
        // Before the buffers are unloaded. An editor that is cut off may fire no event.
        on("VimLeavePre", this::save);
        editor.onClose(this::save);
    }

    /** A relative name is resolved now, so that {@code :cd} does not move the file. */
    void followOption(String option) {
        if (option.equals("persistfile")) {
            String name = settings.string(option);
            file = name.isEmpty() ? null : new PersistFile(settings.resolve(name), editor.get(Messages.class));
        }
        if (policy().has("registers")) {
            registers.restore(entries());
        }
    }

    List<Path> oldFiles() {
        return entries().values().stream()
                .filter(entry -> entry.subject().startsWith(FILE))
                .sorted(Comparator.comparingLong(Entry::time).reversed().thenComparing(Entry::subject))
                .flatMap(entry -> existing(entry.subject().substring(FILE.length())).stream())
                .toList();
    }

    Optional<Path> fileWithMark(char name) {
        return policy().has("marks")
                ? FileMarks.fileOf(name, entries())
                        .flatMap(PlaceKeeper::existing)
                        // One that is open has lost the mark.
                        .filter(path -> editor.get(Buffers.class).find(path).isEmpty())
                : Optional.empty();
    }

    private static Optional<Path> existing(String name) {
        return new File(name).isFile() ? Optional.of(Path.of(name)) : Optional.empty();
    }

    @Override
    public void close() {
        file = null;
        hooks.forEach(Subscription::close);
    }

    private void on(String event, Runnable action) {
        hooks.add(editor.get(Events.class).subscribe(event, fired -> action.run()));
    }

    private void read() {
        Buffer buffer = window().buffer();
        if (!starts.containsKey(buffer)) {
            starts.put(buffer, new Places.Start(OptionalLong.empty(), OptionalLong.empty()));
            subjectOf(buffer).ifPresent(subject -> {
                Map<String, Entry> entries = entries();
                Places places = new Places(editor, policy(), buffer);
                Optional.ofNullable(entries.get(subject)).ifPresent(entry -> starts.put(buffer, places.restore(entry)));
                fileMarks.restore(places, entries);
            });
            // For a window that shows the buffer without opening it, as those of -o do.
            opened();
        }
    }

    private void opened() {
        Window window = window();
        Places.Start start = starts.get(window.buffer());
        if (start != null) {
            start.cursor().ifPresent(window::moveTo);
            start.other().ifPresent(offset -> window.buffer().marks().set('\'', offset));
        }
    }

    private void unloaded() {
        note(window().buffer());
        starts.remove(window().buffer());
        fileMarks.forget(window().buffer());
    }

    private void note(Buffer buffer) {
        if (file != null && buffer.file().filter(Files::isRegularFile).isPresent()) {
            subjectOf(buffer).ifPresent(subject -> {
                Places places = new Places(editor, policy(), buffer);
                note(subject, places.facts());
                if (policy().has("marks")) {
                    fileMarks.of(places, now()).forEach(this::note);
                }
            });
        }
    }

    private void note(String subject, List<String> facts) {
        note(new Entry(subject, now(), facts));
    }

    private void note(Entry entry) {
        left.put(entry.subject(), entry);
    }

    private long now() {
        return editor.host().clock().millis();
    }

    private void restoreArguments() {
        Workspace workspace = editor.get(Workspace.class);
        Buffer buffer = window().buffer();
        if (!policy().has("args")
                || !workspace.arguments().isEmpty()
                || buffer.file().isPresent()
                || !buffer.text().isEmpty()) {
            return;
        }
        List<Path> files = Stream.ofNullable(entries().get(argumentsSubject()))
                .flatMap(entry -> entry.values("arg").stream())
                .flatMap(name -> existing(name).stream())
                .toList();
        if (!files.isEmpty()) {
            workspace.setArguments(files, 0);
            workspace.visit(files.get(0), false);
        }
    }

    private void save() {
        PersistFile target = file;
        if (target == null) {
            return;
        }
        try {
            editor.get(LineEditor.class).keepBetweenRuns(":", policy().lines("ex"));
            editor.get(LineEditor.class).keepBetweenRuns("/", policy().lines("search"));
            fileMarks.noteEnd(window());
            editor.get(Buffers.class).list().forEach(this::note);
            Entry shown = subjectOf(window().buffer()).map(left::get).orElse(null);
            if (shown != null) {
                // So that it leads the old files.
                note(new Entry(shown.subject(), now() + 1, shown.facts()));
            }
            // There is no telling which registers a secret has passed through.
            if (policy().has("registers") && !editor.get(Buffers.class).isKeptInMemory()) {
                registers.changed(policy().mostRegisterBytes(), now()).forEach(this::note);
            }
            List<Path> arguments = editor.get(Workspace.class).arguments();
            if (policy().has("args") && !arguments.isEmpty()) {
                note(
                        argumentsSubject(),
                        arguments.stream().map(path -> "arg " + path).toList());
            }
            if (!left.isEmpty()) {
                target.merge(left.values(), policy().mostBytes());
            }
        } finally {
            file = null;
        }
    }

    /** What is stored, and over that what this run has left. A file that cannot be used is complained of once. */
    private Map<String, Entry> entries() {
        PersistFile source = file;
        if (source == null) {
            return Map.of();
        }
        try {
            Map<String, Entry> entries = source.read();
            entries.putAll(left);
            return entries;
        } catch (EditorException e) {
            file = null;
            throw e;
        }
    }

    /** Nothing is kept of an encrypted file: the names of its folds would give its text away. */
    private static Optional<String> subjectOf(Buffer buffer) {
        return buffer.file().filter(path -> buffer.secret().isEmpty()).map(path -> FILE + path);
    }

    private String argumentsSubject() {
        return "args " + editor.host().directory();
    }

    private Policy policy() {
        return Policy.parse(settings.string("persist"));
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }
}
