package org.vireo.editor.startup;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.platform.Timeline;
import org.vireo.api.text.Utf8;

/** {@code --startuptime}: appends the timeline to a file. */
final class StartupTimes {
    private static final double NANOS_PER_MILLI = 1e6;

    private StartupTimes() {}

    /** Adds each script to the timeline, until the subscription is closed. */
    static Subscription followScripts(Editor editor, Timeline timeline) {
        return editor.get(Events.class).subscribe("ScriptLeave", event -> timeline.mark("ran " + event.subject()));
    }

    static void write(Path file, Timeline timeline) {
        long now = System.nanoTime();
        long nowMillis = System.currentTimeMillis();
        long origin = now
                - TimeUnit.MILLISECONDS.toNanos(
                        nowMillis - ManagementFactory.getRuntimeMXBean().getStartTime());
        StringBuilder report = new StringBuilder("\n   clock    step  (milliseconds since Java was started)\n");
        long before = origin;
        for (Timeline.Mark mark : timeline.marks()) {
            report.append(String.format(
                    Locale.ROOT,
                    "%8.1f %7.1f  %s\n",
                    (mark.nanos() - origin) / NANOS_PER_MILLI,
                    (mark.nanos() - before) / NANOS_PER_MILLI,
                    mark.step()));
            before = mark.nanos();
        }
        try {
            Files.write(file, Utf8.encode(report.toString()), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw EditorException.of("Cannot write " + file, e);
        }
    }
}
