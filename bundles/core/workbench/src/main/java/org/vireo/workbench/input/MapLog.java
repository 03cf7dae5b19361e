package org.vireo.workbench.input;

import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.input.CommandPrompt;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;

/** The buffer that {@code maplog} fills with what maps and macros do. */
final class MapLog {
    private static final String NAME = "Elvis map log";

    /** At this size, the older half goes. */
    private static final long MOST_BYTES = 4 << 20;

    private final Editor editor;
    private final Settings settings;
    private @Nullable Subscription hearingEx;

    /** Set while a line is added, since autocommands that this fires must not be logged in turn. */
    private boolean adding;

    MapLog(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
    }

    /** Listens to ex for as long as there is a log. */
    void followOptions() {
        if (hearingEx == null && isOn()) {
            hearingEx = editor.service(CommandPrompt.class).onLine(editor, line -> add(":" + line.strip()));
        } else if (hearingEx != null && !isOn()) {
            hearingEx.close();
            hearingEx = null;
        }
    }

    void add(String line) {
        if (adding || !isOn()) {
            return;
        }
        adding = true;
        try {
            append(editor.get(Buffers.class).named(NAME).orElseGet(this::create), line);
        } finally {
            adding = false;
        }
    }

    private boolean isOn() {
        return !settings.string("maplog").equals("off")
                && !settings.string("maptrace").equals("off");
    }

    private Buffer create() {
        Buffer log = editor.get(Buffers.class).create(NAME);
        log.settings().set(OptionKeys.UNDOLEVELS, 0L);
        return log;
    }

    private void append(Buffer log, String line) {
        Text old = log.text();
        if (settings.string("maplog").equals("reset")) {
            log.delete(0, old.length());
            settings.set("maplog", "append");
        } else if (old.length() > MOST_BYTES) {
            log.delete(0, old.lineStart(old.length() / 2));
        }
        log.insert(log.text().length(), Text.of(Glyphs.printable(line) + "\n"));
        log.history().endStep();
        log.setModified(false);
    }
}
