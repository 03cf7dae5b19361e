package org.vireo.persist;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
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
    private final Editor editor;
    private final Settings settings;
    private final List<Subscription> hooks = new ArrayList<>();

    /** Where each buffer that has been read should start. Reading it again restores nothing. */
    private final Map<Buffer, Places.Start> starts = new HashMap<>();

    private final Map<String, Entry> left = new HashMap<>();

    /** Null while nothing is to be kept. */
    private @Nullable PersistFile file;

    PlaceKeeper(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
        on("BufReadPost", this::read);
        on("FileOpened", this::opened);
        on("BufUnload", this::unloaded);
        on("VimEnter", this::restoreArguments);
        // Before the buffers are unloaded. An editor that is cut off may fire no event.
        on("VimLeavePre", this::save);
        editor.onClose(this::save);
    }

    /** A relative name is resolved now, so that {@code :cd} does not move the file. */
    void followOption() {
        String name = settings.string("persistfile");
        file = name.isEmpty() ? null : new PersistFile(settings.resolve(name));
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
            subjectOf(buffer)
                    .flatMap(this::recall)
                    .ifPresent(entry -> starts.put(buffer, new Places(editor, policy(), buffer).restore(entry)));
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
    }

    private void note(Buffer buffer) {
        if (file != null && buffer.file().filter(Files::isRegularFile).isPresent()) {
            subjectOf(buffer).ifPresent(subject -> note(subject, new Places(editor, policy(), buffer).facts()));
        }
    }

    private void note(String subject, List<String> facts) {
        left.put(subject, new Entry(subject, editor.host().clock().millis(), facts));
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
        List<Path> files = recall(argumentsSubject()).stream()
                .flatMap(entry -> entry.values("arg").stream())
                .filter(name -> new File(name).isFile())
                .map(Path::of)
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
            editor.get(Buffers.class).list().forEach(this::note);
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

    /** A file that cannot be used is complained of once. */
    private Optional<Entry> recall(String subject) {
        PersistFile source = file;
        if (source == null || left.containsKey(subject)) {
            return Optional.ofNullable(source == null ? null : left.get(subject));
        }
        try {
            return Optional.ofNullable(source.read().get(subject));
        } catch (EditorException e) {
            file = null;
            throw e;
        }
    }

    /** Nothing is kept of an encrypted file: the names of its folds would give its text away. */
    private static Optional<String> subjectOf(Buffer buffer) {
        return buffer.file().filter(path -> buffer.secret().isEmpty()).map(path -> "file " + path);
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
