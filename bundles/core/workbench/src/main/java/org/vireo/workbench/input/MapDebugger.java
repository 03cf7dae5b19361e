package org.vireo.workbench.input;

import java.util.List;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.ui.Screen;

/** {@code maptrace}: shows the keys that maps and macros have queued, and under {@code step} waits before each. */
final class MapDebugger {
    private static final int MOST_SHOWN = 60;

    private final Editor editor;
    private final Settings settings;
    private final KeyQueue queue;
    private final InputInbox inbox;
    private boolean showing;

    MapDebugger(Editor editor, KeyQueue queue, InputInbox inbox) {
        this.editor = editor;
        this.queue = queue;
        this.inbox = inbox;
        settings = editor.get(Options.class).global();
    }

    void expanded(Mapping mapping) {
        if (isOn() && !mapping.isBinding()) {
            editor.get(MapLog.class)
                    .add("map " + KeyNames.format(mapping.keys()) + " " + KeyNames.format(mapping.replacement()));
            if (editor.get(Maps.class).breakpoints().contains(mapping)) {
                settings.set("maptrace", "step");
            }
        }
    }

    /** The next key is a replayed one, and is about to be read. */
    void beforeKey() {
        if (!isOn() || queue.peek() == Actions.BOUND) {
            return;
        }
        String next = KeyNames.format(queue.peek());
        String all = KeyNames.format(queue.replayed(MOST_SHOWN));
        boolean stepping = settings.string("maptrace").equals("step");
        editor.get(MapLog.class).add("    " + all);
        editor.get(Menu.class)
                .show(List.of(
                        new Screen.Caption(stepping ? "Step (r runs, ^C stops): " : "Run: ", "showmode"),
                        new Screen.Caption(next, "selection"),
                        new Screen.Caption(all.substring(next.length()), "normal")));
        showing = true;
        if (stepping) {
            obey(queue.withoutReplayed(this::awaitAnswer));
        } else {
            editor.get(Screen.class).redraw();
        }
    }

    /** No replayed keys are left. */
    void rest() {
        if (showing) {
            showing = false;
            editor.get(Menu.class).hide();
        }
    }

    private boolean isOn() {
        return !settings.string("maptrace").equals("off");
    }

    /** If input has ended, there is nobody to wait for. */
    private int awaitAnswer() {
        int key = !queue.isEmpty() || inbox.awaitMore(Long.MAX_VALUE) ? queue.take() : 'r';
        if (key == Keys.PASTE || key == Keys.ACTION || key == Actions.BOUND) {
            queue.takeThrough(key == Keys.PASTE ? Keys.PASTE_END : Keys.ENTER);
        }
        return key;
    }

    private void obey(int answer) {
        if (answer == Keys.INTERRUPT) {
            editor.cancellation().clear();
            throw new Cancelled();
        }
        if (answer == 'r') {
            settings.set("maptrace", "run");
        }
    }
}
