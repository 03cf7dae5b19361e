package org.vireo.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.option.Options;
import org.vireo.api.text.Span;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** One editor's diffs, of which each tab page may have one. It decorates windows only while there is any. */
final class Diffs implements Decorator, Subscription {
    private final Editor editor;
    private final Windows windows;
    private final List<Group> groups = new ArrayList<>();
    private final List<Subscription> hooks = new ArrayList<>();

    Diffs(Editor editor) {
        this.editor = editor;
        windows = editor.get(Windows.class);
        editor.onClose(this::close);
    }

    @Override
    public String name() {
        return "diff";
    }

    Optional<Group> groupOf(Window window) {
        for (Group group : groups) {
            if (group.has(window)) {
                return Optional.of(group);
            }
        }
        return Optional.empty();
    }

    /** The diff that a command is to work on. */
    Group require(Window window) {
        dropStrays();
        Group group = groupOf(window).orElseThrow(() -> new EditorException("This window is not in a diff"));
        if (!group.compares()) {
            throw new EditorException("No other buffer is in this diff");
        }
        return group;
    }

    void join(Window window) {
        if (!windows.visible().contains(window)) {
            throw new EditorException("Only a window on the screen can be in a diff");
        }
        dropStrays();
        if (groupOf(window).isEmpty()) {
            windows.visible().stream()
                    .flatMap(other -> groupOf(other).stream())
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(window), () -> groups.add(new Group(editor, window)));
        }
        if (hooks.isEmpty()) {
            hook();
        }
    }

    void leave(Window window) {
        dropStrays();
        groupOf(window)
                .ifPresent(group -> remove(
                        group,
                        group.panes().stream()
                                .filter(pane -> pane.window().equals(window))
                                .toList()));
    }

    @Override
    public void beforeFrame() {
        for (Group group : groups) {
            if (group.compares()) {
                group.live().refine();
                LinkedScrolling.level(group, windows);
            }
        }
    }

    @Override
    public List<Tint> tints(Window window, Span shown) {
        return comparing(window)
                .map(group -> group.tinting().over(group.sideOf(window), shown))
                .orElse(List.of());
    }

    @Override
    public Optional<Fold> foldAt(Window window, long offset) {
        return comparing(window)
                .flatMap(group -> group.folds().closedAt(group.live().current(), group.sideOf(window), offset));
    }

    @Override
    public boolean refold(Window window, Span lines, Folding how) {
        return comparing(window)
                .map(group -> group.folds().refold(group.live().current(), group.sideOf(window), lines, how))
                .orElse(false);
    }

    @Override
    public int fillerAbove(Window window, long lineStart) {
        // An empty buffer has no line for filler to stand above, nor to scroll by.
        long rows = comparing(window)
                .filter(group -> !window.buffer().text().isEmpty())
                .map(group -> group.live()
                        .current()
                        .fillerAbove(
                                group.sideOf(window), window.buffer().text().lineOf(lineStart) - 1))
                .orElse(0L);
        return (int) Math.min(rows, Integer.MAX_VALUE);
    }

    @Override
    public void close() {
        groups.forEach(Group::close);
        groups.clear();
        hooks.forEach(Subscription::close);
        hooks.clear();
    }

    private Optional<Group> comparing(Window window) {
        return groupOf(window).filter(Group::compares);
    }

    private void hook() {
        Events events = editor.get(Events.class);
        Tinting.suggestLooks(editor);
        hooks.addAll(List.of(
                editor.offer(Decorator.class, this),
                events.subscribe("BgChanged", event -> Tinting.suggestLooks(editor)),
                // Keys that were typed ahead get no frame between them.
                events.subscribe(
                        "WinLeave",
                        event ->
                                comparing(windows.current()).ifPresent(group -> LinkedScrolling.level(group, windows))),
                events.subscribe("WinEnter", event -> dropStrays()),
                events.subscribe("BufEnter", event -> dropStrays())));
    }

    /** Takes out the windows that have been closed, or have gone on to another buffer. */
    private void dropStrays() {
        List<Window> open = windows.all();
        for (Group group : List.copyOf(groups)) {
            List<Pane> panes = group.panes();
            List<Pane> strays = panes.stream()
                    .filter(pane -> !pane.isIntact() || !open.contains(pane.window()))
                    .toList();
            if (!strays.isEmpty()) {
                boolean closeOff = panes.size() - strays.size() == 1
                        && strays.stream().anyMatch(pane -> !open.contains(pane.window()))
                        && editor.get(Options.class).global().lists("diffopt", "closeoff");
                remove(group, closeOff ? panes : strays);
            }
        }
    }

    private void remove(Group group, List<Pane> leaving) {
        group.remove(leaving);
        if (group.panes().isEmpty()) {
            group.close();
            groups.remove(group);
        }
        if (groups.isEmpty()) {
            close();
        }
        leaving.stream().filter(pane -> windows.all().contains(pane.window())).forEach(pane -> pane.restore(editor));
    }
}
