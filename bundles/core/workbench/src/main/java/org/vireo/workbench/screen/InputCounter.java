package org.vireo.workbench.screen;

import static org.vireo.api.option.Option.Scope.WINDOW;

import java.util.Map;
import java.util.WeakHashMap;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Option;
import org.vireo.api.option.Settings;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Numbers what the user types, and remembers the last number that each window got. */
final class InputCounter {
    static final Option OPTION = Option.number(
                    "eventcounter evct",
                    WINDOW,
                    0,
                    0,
                    Long.MAX_VALUE,
                    "How many keys had been typed, in any window, at the last one in this window.")
            .reporting(InputCounter::read);

    private final Windows windows;
    private final Map<Window, Long> latest = new WeakHashMap<>();
    private long count;

    InputCounter(Editor editor) {
        windows = editor.get(Windows.class);
    }

    void count() {
        latest.put(windows.current(), ++count);
    }

    private static Object read(Settings settings) {
        InputCounter counter = settings.owner(Editor.class).get(InputCounter.class);
        Window window = settings.owner(Object.class) instanceof Window own ? own : counter.windows.current();
        return counter.latest.getOrDefault(window, 0L);
    }
}
