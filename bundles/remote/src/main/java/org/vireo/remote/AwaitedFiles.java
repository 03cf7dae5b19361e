package org.vireo.remote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.window.Windows;

/** The files that clients are waiting for the user to finish with. */
final class AwaitedFiles implements Subscription {
    private final Editor editor;
    private final List<Wait> waits = new ArrayList<>();
    private final List<Subscription> hooks;

    private record Wait(List<Path> left, Runnable done) {}

    AwaitedFiles(Editor editor) {
        this.editor = editor;
        Events events = editor.get(Events.class);
        hooks = List.of(
                events.subscribe("BufHidden", event -> {
                    // Under hidden, changes are kept out of sight, and the client must not read the file without them.
                    if (!(current().isModified() && current().settings().flag("hidden"))) {
                        finish(current());
                    }
                }),
                events.subscribe("BufUnload", event -> finish(current())),
                events.subscribe("VimLeave", event -> {
                    waits.forEach(wait -> wait.done().run());
                    waits.clear();
                }));
    }

    void add(List<Path> files, Runnable done) {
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
        for (Wait wait : waits) {
            if (wait.left().removeIf(file -> isOf(buffer, file)) && wait.left().isEmpty()) {
                wait.done().run();
            }
        }
        waits.removeIf(wait -> wait.left().isEmpty());
    }

    private boolean isOf(Buffer buffer, Path file) {
        return buffer.file().equals(Optional.of(file))
                || editor.get(Buffers.class).find(file).equals(Optional.of(buffer));
    }

    private Buffer current() {
        return editor.get(Windows.class).current().buffer();
    }
}
