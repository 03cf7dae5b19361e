package org.vireo.help;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.event.Events;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Lines;
import org.vireo.api.typeset.Links;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Shows pages of the manual, in buffers that cannot be changed and that go once no window shows any of them. */
final class HelpViewer {
    private static final String MODE = "markdown";

    private final Editor editor;
    private final Windows windows;
    private final Set<Buffer> pages = new HashSet<>();

    HelpViewer(Editor editor) {
        this.editor = editor;
        windows = editor.get(Windows.class);
        editor.get(Events.class).subscribe("BufEnter", event -> entered());
        editor.get(Events.class).subscribe("WinEnter", event -> editor.post(this::tidy));
    }

    void show(Topic topic, boolean ownWindow) {
        Optional<Window> open = Stream.concat(Stream.of(windows.current()), windows.visible().stream())
                .filter(window -> pages.contains(window.buffer()))
                .findFirst();
        if (ownWindow && open.isEmpty()) {
            Settings settings = windows.split(Windows.Split.STACKED).settings();
            settings.set(OptionKeys.LIST, false);
            settings.set(OptionKeys.NUMBER, false);
            settings.set(OptionKeys.WRAP, true);
            goTo(topic);
        } else {
            open.filter(window -> ownWindow).ifPresent(windows::focus);
            editor.get(Links.class).leave(topic.label(), () -> goTo(topic));
        }
    }

    private void goTo(Topic topic) {
        Window window = windows.current();
        Buffer page = editor.get(Buffers.class).open(topic.page());
        if (!page.equals(window.buffer())) {
            adopt(page);
        }
        editor.get(Workspace.class).visit(page, false);
        if (!window.settings().get(OptionKeys.DISPLAY).equals(MODE)) {
            window.display(MODE);
        }
        window.moveTo(Lines.onCharacter(page.text(), topic.offset()));
        window.viewport().place(window.cursor(), Viewport.Place.TOP);
    }

    /** A link from one page leads to another page, rather than to its source. */
    private void entered() {
        Window window = windows.current();
        if (window.alternate().filter(pages::contains).isPresent()) {
            if (window.buffer().file().filter(editor.get(Manual.class)::holds).isPresent()) {
                adopt(window.buffer());
            }
            editor.post(this::tidy);
        }
    }

    /** Makes a buffer a page, unless the user is working on it. */
    private void adopt(Buffer buffer) {
        boolean inUse = buffer.isModified()
                || windows.all().stream()
                        .anyMatch(window -> window.buffer().equals(buffer) && !window.equals(windows.current()));
        if (!inUse && pages.add(buffer)) {
            buffer.settings().set(OptionKeys.BUFDISPLAY, MODE);
            buffer.settings().set(OptionKeys.INITIALSYNTAX, false);
            buffer.settings().set(OptionKeys.READONLY, true);
            buffer.settings().set(OptionKeys.MODIFIABLE, false);
        }
    }

    private void tidy() {
        if (windows.all().stream().noneMatch(window -> pages.contains(window.buffer()))) {
            Buffers buffers = editor.get(Buffers.class);
            pages.stream()
                    .filter(page -> !page.isModified() && buffers.list().contains(page))
                    .forEach(buffers::remove);
            pages.clear();
        }
    }
}
