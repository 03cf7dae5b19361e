package org.vireo.guides;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Scrolls together the windows that have {@code scrollbind}. */
final class BoundScrolling {
    static final ExCommand SYNC = ExCommand.of(
                    "sync[bind]",
                    ExCommand.Range.NONE,
                    "Scroll the windows that have scrollbind to the line that this one starts with.",
                    call -> call.get(Guides.class).scrolling().level(),
                    ExCommand.Takes.TEXT)
            .rated(Risk.HARMLESS);

    private final Editor editor;
    private final Map<Window, Position> positions = new HashMap<>();

    /**
     * Where a window was last seen.
     *
     * @param wanted the line that it would start with, had its text no ends
     */
    private record Position(Buffer buffer, long top, long wanted) {}

    BoundScrolling(Editor editor) {
        this.editor = editor;
        // Keys that are typed ahead are all dealt with before the next frame.
        editor.get(Events.class).subscribe("WinLeave", event -> follow());
    }

    /** The current window leads, unless only another has scrolled, as it does under the mouse wheel. */
    void follow() {
        List<Window> bound = bound();
        positions
                .keySet()
                .removeIf(window ->
                        !bound.contains(window) || !positionOf(window).buffer().equals(window.buffer()));
        for (Window window : bound) {
            window.viewport().reveal();
            positions.putIfAbsent(window, new Position(window.buffer(), topOf(window), topOf(window)));
        }
        for (Window leader : bound) {
            Position before = positionOf(leader);
            long lines = topOf(leader) - before.top();
            if (lines != 0) {
                for (Window window : bound) {
                    long wanted = positionOf(window).wanted() + topOf(leader) - before.wanted();
                    scroll(window, window.equals(leader) ? topOf(leader) : wanted, leader);
                }
                return;
            }
        }
    }

    private void level() {
        Window current = editor.get(Windows.class).current();
        current.viewport().reveal();
        bound().forEach(window -> scroll(window, topOf(current), current));
    }

    private void scroll(Window window, long wanted, Window leader) {
        if (!window.equals(leader)) {
            Text text = window.buffer().text();
            window.viewport().scrollTo(Math.min(text.startOfLine(Math.max(1, wanted)), Lines.last(text)), 0);
            List<Long> lines = window.viewport().lines();
            int margin = (int) Math.min(window.settings().get(OptionKeys.SCROLLOFF), (lines.size() - 1) / 2);
            long first = lines.get(lines.get(0) == 0 ? 0 : margin);
            long last = lines.get(lines.size() - 1 - margin);
            if (window.cursor() < first || window.cursor() >= Lines.next(text, last)) {
                window.moveTo(Lines.firstNonBlank(text, window.cursor() < first ? first : last));
            }
        }
        positions.put(window, new Position(window.buffer(), topOf(window), wanted));
    }

    private List<Window> bound() {
        Windows windows = editor.get(Windows.class);
        List<Window> bound = new ArrayList<>();
        for (Window window : windows.visible()) {
            if (window.settings().flag("scrollbind")) {
                bound.add(window.equals(windows.current()) ? 0 : bound.size(), window);
            }
        }
        return bound;
    }

    private Position positionOf(Window window) {
        return requireNonNull(positions.get(window));
    }

    private static long topOf(Window window) {
        return window.buffer().text().lineOf(window.viewport().top());
    }
}
