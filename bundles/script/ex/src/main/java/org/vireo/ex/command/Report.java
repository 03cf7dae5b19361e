package org.vireo.ex.command;

import org.vireo.api.edit.Editing;
import org.vireo.api.ex.ExCall;
import org.vireo.api.text.Text;

/** Tells how many lines a command affected, as the option {@code report} asks. */
final class Report {
    private Report() {}

    /** The commands within a {@code :global} are silent: it speaks for them all. */
    static void lines(ExCall call, Text lines, String what) {
        if (!call.get(Global.class).isRunning() && lines.isIndexed()) {
            Editing.report(call.window().settings(), lines.lineCount(), what);
        }
    }

    /** Tells how many lines the buffer has gained or lost. */
    static void growth(ExCall call, Text before, Text after) {
        if (!call.get(Global.class).isRunning() && before.isIndexed() && after.isIndexed()) {
            long gained = after.lineCount() - before.lineCount();
            Editing.report(call.window().settings(), Math.abs(gained), gained > 0 ? "more lines" : "fewer lines");
        }
    }
}
