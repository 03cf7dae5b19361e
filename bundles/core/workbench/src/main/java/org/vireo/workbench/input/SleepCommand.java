package org.vireo.workbench.input;

import java.util.concurrent.TimeUnit;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Scheduler;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.platform.Risk;
import org.vireo.api.ui.Screen;

/** {@code :sleep}. Timers and jobs go on meanwhile, so a script can wait for them even where there is no screen. */
final class SleepCommand {
    static final ExCommand SLEEP = ExCommand.of(
                    "sle[ep]",
                    ExCommand.Range.NUMBER,
                    "Wait so many seconds or, with m after the number, milliseconds. Timers and jobs go on.",
                    SleepCommand::sleep,
                    ExCommand.Takes.TEXT)
            .rated(Risk.HARMLESS);

    private SleepCommand() {}

    private static void sleep(ExCall call) {
        String argument = call.argument().strip();
        if (!argument.matches("\\d{0,9}m?")) {
            throw new EditorException("Give a number of seconds, or of milliseconds with m after it");
        }
        String digits = argument.replace("m", "");
        long number = !digits.isEmpty() ? Long.parseLong(digits) : call.addresses() > 0 ? call.last() : 1;
        call.get(Screen.class).redraw();
        call.get(Scheduler.class)
                .runUntil(() -> false, argument.endsWith("m") ? number : TimeUnit.SECONDS.toMillis(number));
    }
}
