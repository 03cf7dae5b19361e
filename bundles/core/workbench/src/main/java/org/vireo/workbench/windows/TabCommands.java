package org.vireo.workbench.windows;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;
import static org.vireo.workbench.windows.WindowCommands.windows;

import java.util.List;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Window;

/** The commands that list, close, move and go to tab pages. Each takes its number before it, or after. */
final class TabCommands {
    private static final ExCommand PREVIOUS =
            ExCommand.of("tabp[revious]", NUMBER, "Go back so many tab pages.", TabCommands::previous, TEXT);
    private static final ExCommand FIRST = ExCommand.of(
            "tabfir[st]", NONE, "Go to the first tab page.", call -> WindowCommands.pick(call, tabs(call), 1));

    static final List<ExCommand> ALL = List.of(
            PREVIOUS,
            PREVIOUS.alias("tabN[ext]"),
            FIRST,
            FIRST.alias("tabr[ewind]"),
            ExCommand.of(
                    "tabl[ast]",
                    NONE,
                    "Go to the last tab page.",
                    call -> WindowCommands.pick(call, tabs(call), Long.MAX_VALUE)),
            ExCommand.of(
                    "tabn[ext]", NUMBER, "Go to the next tab page, or to N, +N, -N, $ or #.", TabCommands::next, TEXT),
            ExCommand.of(
                    "tabc[lose]",
                    NUMBER,
                    "Close this tab page, or N, +N, -N, $ or #.",
                    call -> WindowCommands.closeAll(call, chosenWindows(call)),
                    BANG,
                    TEXT),
            ExCommand.of(
                    "tabo[nly]",
                    NUMBER,
                    "Close all tab pages but this one, or N, +N, -N, $ or #.",
                    call -> WindowCommands.closeAll(
                            call, WindowCommands.others(windows(call).all(), chosenWindows(call))),
                    BANG,
                    TEXT),
            ExCommand.of(
                    "tabm[ove]",
                    NUMBER,
                    "Move this tab page to the end, to after the one with this number, or by +N or -N.",
                    TabCommands::move,
                    TEXT),
            ExCommand.of("tabs", NONE, "List the tab pages and their windows.", TabCommands::list)
                    .rated(Risk.HARMLESS));

    private TabCommands() {}

    /** The number before a command, which must be that of a tab page, or at least {@code least}. */
    static int counted(ExCall call, int least) {
        return existing(call, call.numbers(here(call), tabs(call).size()).get(call.addresses() - 1), least);
    }

    /** The current window of each tab page in the range, which by default is all. */
    static List<Window> inRange(ExCall call) {
        if (call.addresses() == 0) {
            return tabs(call);
        }
        int last = counted(call, 1);
        int first = existing(call, call.numbers(here(call), tabs(call).size()).get(0), 1);
        return tabs(call).subList(Math.min(first, last) - 1, Math.max(first, last));
    }

    private static boolean isNumbered(ExCall call) {
        return call.addresses() > 0 || !call.argument().isEmpty();
    }

    private static int chosen(ExCall call, int least) {
        String written = call.argument();
        if (written.isEmpty()) {
            return call.addresses() > 0 ? counted(call, least) : here(call);
        }
        if (written.equals("#") && windows(call).previousTab() == 0) {
            throw new EditorException("No tab page was current before this one");
        }
        if (!written.matches("[-+]\\d{0,9}|\\d{1,9}|[$#.]")) {
            throw new EditorException("Not a number: " + written);
        }
        long number =
                switch (written.charAt(0)) {
                    case '$' -> tabs(call).size();
                    case '#' -> windows(call).previousTab();
                    case '.' -> here(call);
                    case '+', '-' -> here(call) + Long.parseLong(written.length() == 1 ? written + 1 : written);
                    default -> Long.parseLong(written);
                };
        return existing(call, number, least);
    }

    private static int existing(ExCall call, long number, int least) {
        if (number < least || number > tabs(call).size()) {
            throw new EditorException("There is no tab page " + number);
        }
        return (int) number;
    }

    private static List<Window> chosenWindows(ExCall call) {
        return windows(call).beside(tabs(call).get(chosen(call, 1) - 1));
    }

    private static void next(ExCall call) {
        if (isNumbered(call)) {
            WindowCommands.pick(call, tabs(call), chosen(call, 1));
        } else {
            WindowCommands.cycle(call, tabs(call), 1);
        }
    }

    private static void previous(ExCall call) {
        String written = call.argument();
        if (!written.matches("\\d{0,9}")) {
            throw new EditorException("Not a number: " + written);
        }
        WindowCommands.cycle(
                call,
                tabs(call),
                -(!written.isEmpty() ? Long.parseLong(written) : call.addresses() > 0 ? call.last() : 1));
    }

    private static void move(ExCall call) {
        boolean relative =
                call.argument().matches("[-+].*") || !call.numbers(0, 0).equals(call.numbers(1, 0));
        int number =
                isNumbered(call) ? chosen(call, relative ? 1 : 0) : tabs(call).size();
        windows(call).moveTab(relative || number >= here(call) ? number - 1 : number);
    }

    private static void list(ExCall call) {
        Messages messages = call.get(Messages.class);
        List<Window> tabs = tabs(call);
        for (int index = 0; index < tabs.size(); index++) {
            messages.print("Tab page " + (index + 1));
            for (Window window : windows(call).beside(tabs.get(index))) {
                messages.print((window.equals(call.window()) ? "> " : "  ")
                        + (window.buffer().isModified() ? "+ " : "  ")
                        + window.buffer().name());
            }
        }
    }

    private static List<Window> tabs(ExCall call) {
        return windows(call).tabs();
    }

    private static int here(ExCall call) {
        return tabs(call).indexOf(call.window()) + 1;
    }
}
