package org.vireo.workbench.windows;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;

import java.util.List;
import java.util.function.Function;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.script.ScriptRunner;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The commands that run another: in each window, or with its new window in some place. */
final class WindowPrefixes {
    private static final ExCommand BEFORE =
            placing("lefta[bove]", new Placement(null, false, false), "above or on the left");
    private static final ExCommand AFTER =
            placing("rightb[elow]", new Placement(null, true, false), "below or on the right");

    static final List<ExCommand> ALL = List.of(
            BEFORE,
            BEFORE.alias("abo[veleft]"),
            AFTER,
            AFTER.alias("bel[owright]"),
            placing("top[left]", new Placement(null, false, true), "along the screen's top or left"),
            placing("bo[tright]", new Placement(null, true, true), "along the screen's bottom or right"),
            placing("vert[ical]", new Placement(Windows.Split.SIDE_BY_SIDE, null, false), "side by side with this one"),
            ExCommand.of(
                    "tab",
                    NUMBER,
                    "Run a command, with any window that it opens in a tab page of its own, after this one or the one with this number.",
                    WindowPrefixes::inTab,
                    ExCommand.Takes.KEYS),
            ExCommand.of(
                    "windo",
                    NONE,
                    "Run commands in each window of this tab page.",
                    call -> inEach(call, Windows::visible),
                    ExCommand.Takes.LINE),
            ExCommand.of(
                    "tabd[o]",
                    NUMBER,
                    "Run commands in each tab page, or in those of a range.",
                    call -> inEach(call, windows -> TabCommands.inRange(call)),
                    ExCommand.Takes.LINE));

    private WindowPrefixes() {}

    private static ExCommand placing(String spelling, Placement placement, String where) {
        return ExCommand.of(
                spelling,
                NONE,
                "Run a command, with any window that it opens " + where + ".",
                call -> run(call, placement),
                ExCommand.Takes.KEYS);
    }

    private static void inTab(ExCall call) {
        Placement placement = new Placement(Windows.Split.TAB, null, false);
        run(call, call.addresses() == 0 ? placement : placement.and(Placement.afterTabs(TabCommands.counted(call, 0))));
    }

    private static void run(ExCall call, Placement placement) {
        WindowCommands.windows(call)
                .placing(
                        placement,
                        () -> call.editor()
                                .service(ScriptRunner.class)
                                .run(call.editor(), call.commands().replace("|", "\\|")));
    }

    /** A window that the commands open is passed over, and so is one that they close. */
    private static void inEach(ExCall call, Function<Windows, List<Window>> chosen) {
        Windows windows = call.get(Windows.class);
        String commands = call.commands();
        for (Window window : chosen.apply(windows)) {
            if (windows.all().contains(window)) {
                windows.focus(window);
                call.editor().service(ScriptRunner.class).run(call.editor(), commands);
            }
        }
    }
}
