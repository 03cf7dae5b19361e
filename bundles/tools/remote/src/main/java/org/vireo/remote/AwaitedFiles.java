package org.vireo.remote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.window.Windows;

/** The files that clients are waiting for the user to finish with. */
final class AwaitedFiles implements Subscription {
    private final Editor editor;
    private final List<Wait> waits = new ArrayList<>();
    private final List<Subscription> hooks;

    /** Quitting unloads every buffer, but clients must then wait for the status. */
    private boolean quitting;

    private record Wait(List<Path> left, IntConsumer done) {}

    AwaitedFiles(Editor editor) {
        this.editor = editor;
        Events events = editor.get(Events.class);
        hooks = List.of(
                events.subscribe("BufHidden", event -> {
                    // Under hidden, changes are kept out of sight, and the client must not read the file without them.
                    if (!(current().isModified() && current().settings().get(OptionKeys.HIDDEN))) {
                        finish(current());
                    }
                }),
                events.subscribe("BufUnload", event -> finish(current())),
                events.subscribe("VimLeavePre", event -> quitting = true),
                events.subscribe("VimLeave", event -> finishAll()));
    }

    /** {@code done} gets the status that the editor quits with, or 0 if it goes on. */
    void add(List<Path> files, IntConsumer done) {
        waits.add(new Wait(new ArrayList<>(files), done));
    }

    boolean includes(Buffer buffer) {
        return waits.stream().flatMap(wait -> wait.left().stream()).anyMatch(file -> isOf(buffer, file));
    }

    @Override
    public void close() {
        hooks.forEach(Subscription::close);
    }

    private void finish(Buffer buffer) {
        if (quitting) {
            return;
        }
        for (Wait wait : waits) {
            if (wait.left().removeIf(file -> isOf(buffer, file)) && wait.left().isEmpty()) {
                wait.done().accept(0);
            }
        }
        waits.removeIf(wait -> wait.left().isEmpty());
    }

    private void finishAll() {
        int status = editor.get(Options.class).global().get(OptionKeys.EXITCODE).intValue();
        waits.forEach(wait -> wait.done().accept(status));
        waits.clear();
    }

    private boolean isOf(Buffer buffer, Path file) {
        return buffer.file().equals(Optional.of(file))
                || editor.get(Buffers.class).find(file).equals(Optional.of(buffer));
    }

    private Buffer current() {
        return editor.get(Windows.class).current().buffer();
    }
}
