package org.vireo.make;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Event;
import org.vireo.api.event.Events;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** All of an editor's lists. It keeps them up with the buffers and the windows that come and go. */
final class Stacks implements Subscription {
    private final Editor editor;
    private final Windows windows;
    private final ListStack quickfix;
    private final List<ListStack> local = new ArrayList<>();
    private @Nullable Window left;
    private int newestWindow;
    private boolean inheriting = true;

    Stacks(Editor editor) {
        this.editor = editor;
        windows = editor.get(Windows.class);
        quickfix = new ListStack(editor, null);
        newestWindow = windows.all().stream().mapToInt(Window::id).max().orElse(0);
        Events events = editor.get(Events.class);
        events.subscribe("BufReadPost", this::bufferRead);
        events.subscribe("BufUnload", this::bufferGoing);
        events.subscribe("WinLeave", event -> left = windows.current());
        events.subscribe("WinEnter", event -> windowEntered());
    }

    ListStack quickfix() {
        return quickfix;
    }

    /** A window's own location lists, or those that it shows. */
    ListStack locations(Window window) {
        return shownIn(window)
                .filter(ListStack::isLocal)
                .or(() -> ownedBy(window))
                .orElseGet(() -> {
                    ListStack made = new ListStack(editor, window);
                    local.add(made);
                    return made;
                });
    }

    Optional<ListStack> shownIn(Window window) {
        return all().filter(stack -> stack.view().isIn(window)).findFirst();
    }

    /** Runs work whose new windows start with no location list. */
    void withoutInheriting(Runnable work) {
        boolean outer = inheriting;
        inheriting = false;
        try {
            work.run();
        } finally {
            inheriting = outer;
        }
    }

    @Override
    public void close() {
        all().forEach(ListStack::close);
    }

    private Optional<ListStack> ownedBy(Window window) {
        return local.stream()
                .filter(stack -> stack.owner().equals(Optional.of(window)))
                .findFirst();
    }

    private Stream<ListStack> all() {
        return Stream.concat(Stream.of(quickfix), List.copyOf(local).stream());
    }

    private Stream<ErrorList> lists() {
        return all().flatMap(stack -> stack.lists().stream());
    }

    private void bufferRead(Event event) {
        Buffer buffer = windows.current().buffer();
        if (buffer.text().isIndexed()) {
            buffer.file().ifPresent(file -> lists().forEach(list -> list.follow(buffer, file)));
        }
    }

    private void bufferGoing(Event event) {
        editor.get(Buffers.class)
                .named(event.subject())
                .ifPresent(buffer -> lists().forEach(list -> list.release(buffer)));
    }

    /** A new window starts with a copy of the lists of the one that it was split from. */
    private void windowEntered() {
        Window window = windows.current();
        if (window.id() > newestWindow && left != null && inheriting) {
            ownedBy(left).ifPresent(stack -> local.add(stack.copyFor(window)));
        }
        newestWindow = Math.max(newestWindow, window.id());
        for (ListStack stack : List.copyOf(local)) {
            if (windows.all().stream()
                    .noneMatch(open -> stack.owner().equals(Optional.of(open))
                            || stack.view().isIn(open))) {
                local.remove(stack);
                stack.close();
            }
        }
    }
}
