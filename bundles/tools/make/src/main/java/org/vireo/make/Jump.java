package org.vireo.make;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.option.Options;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Goes to an entry of the list in use, in a window that suits it. */
record Jump(Editor editor, ListStack stack) {
    void to(int index, boolean force) {
        to(index, force, false);
    }

    void to(int index, boolean force, boolean inNewWindow) {
        ErrorList list = stack.filled();
        Entry entry = list.entries().get(index);
        Path file = entry.said().file();
        if (file != null) {
            Workspace.withinLimits(editor, file);
            chooseWindow(file, inNewWindow);
            windows().current().noteJump();
            editor.get(Workspace.class).visit(file, force);
            Window window = windows().current();
            list.follow(window.buffer(), file);
            entry.offsetIn(window.buffer().text()).ifPresent(offset -> arrive(window, offset));
        }
        list.setCurrent(index);
        stack.view().showCurrent();
        if (stack.view().window().isEmpty()) {
            editor.get(Messages.class)
                    .info(Wording.onArrival(index, list.entries().size(), entry));
        }
    }

    private void arrive(Window window, long offset) {
        window.moveTo(offset);
        Span line = new Span(
                window.buffer().text().lineStart(offset),
                Lines.next(window.buffer().text(), offset));
        Decorations folds = editor.get(Decorations.class);
        boolean opened = true;
        while (opened && folds.foldAt(window, offset).isPresent()) {
            opened = folds.refold(window, line, Decorator.Folding.OPEN);
        }
    }

    private void chooseWindow(Path file, boolean inNewWindow) {
        Optional<Buffer> loaded = editor.get(Buffers.class).find(file);
        boolean inList = isList(windows().current());
        if (!inNewWindow && loaded.equals(Optional.of(windows().current().buffer()))) {
            return;
        }
        boolean searches = !stack.isLocal() && !inNewWindow && (inList || wants("useopen") || wants("usetab"));
        List<Window> candidates = new ArrayList<>(upwards());
        candidates.addAll(wants("usetab") ? windows().all() : List.of());
        Optional<Window> showing = candidates.stream()
                .filter(window -> searches && loaded.equals(Optional.of(window.buffer())))
                .findFirst();
        if (showing.isPresent()) {
            windows().focus(showing.get());
        } else if (!inList || leaveList()) {
            if (wants("newtab")) {
                windows().split(Windows.Split.TAB);
            } else if (inNewWindow || wants("split") || wants("vsplit")) {
                windows().split(!inNewWindow && wants("vsplit") ? Windows.Split.SIDE_BY_SIDE : Windows.Split.STACKED);
            }
        }
    }

    /** Goes to a window for files, and returns whether there was one: if not, it opens one. */
    private boolean leaveList() {
        if (wants("uselast") && !stack.isLocal() && windows().visible().size() > 1) {
            Commands.WINDOW_KEY.with("p").run(editor);
            if (!isList(windows().current())) {
                return true;
            }
        }
        Optional<Window> owner =
                stack.owner().filter(windows().visible()::contains).filter(window -> !isList(window));
        Optional<Window> found = owner.or(
                () -> upwards().stream().filter(window -> !isList(window)).findFirst());
        found.ifPresentOrElse(windows()::focus, () -> {
            windows().split(Windows.Split.STACKED);
            windows().current().show(editor.get(Buffers.class).create());
            Commands.WINDOW_KEY.with("K").run(editor);
            if (stack.isLocal()) {
                stack.setOwner(windows().current());
            }
        });
        return found.isPresent();
    }

    /** The visible windows, from the one before the current one backwards, and round. */
    private List<Window> upwards() {
        List<Window> order = new ArrayList<>(windows().visible());
        Collections.rotate(order, -order.indexOf(windows().current()));
        Collections.reverse(order);
        return order;
    }

    private boolean isList(Window window) {
        return editor.get(Stacks.class).shownIn(window).isPresent();
    }

    private boolean wants(String way) {
        return editor.get(Options.class).global().lists("switchbuf", way);
    }

    private Windows windows() {
        return editor.get(Windows.class);
    }
}
