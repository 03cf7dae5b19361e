package org.vireo.workbench.windows;

import java.util.Map;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.script.CommandCall;
import org.vireo.api.script.Commands;
import org.vireo.api.window.Area;

/** What each key does after ^W, by way of {@code :wincmd}. */
final class WindowKeys {
    private static final Map<String, CommandCall> COMMANDS = Map.of(
            "s",
            Commands.SPLIT,
            "S",
            Commands.SPLIT,
            "v",
            Commands.VERTICAL_SPLIT,
            "n",
            Commands.NEW,
            "c",
            Commands.CLOSE,
            "o",
            Commands.ONLY,
            "q",
            Commands.QUIT,
            "^",
            Commands.SPLIT.with("#"));

    private WindowKeys() {}

    static void run(ExCall call, WindowList windows) {
        String key = call.argument().strip();
        boolean counted = call.addresses() > 0;
        long count = counted ? call.last() : 1;
        Area area = call.window().area();
        switch (key) {
            case "h", "j", "k", "l" -> go(windows, key.charAt(0), count);
            case "w", "W" -> {
                if (counted) {
                    WindowCommands.pick(call, windows.visible(), count);
                } else {
                    WindowCommands.cycle(call, windows.visible(), key.equals("w") ? 1 : -1);
                }
            }
            case "t", "b" -> WindowCommands.pick(call, windows.visible(), key.equals("t") ? 1 : Long.MAX_VALUE);
            case "p" -> windows.focus(windows.previous().orElseThrow(EditorException::silent));
            case "+", "-" -> setSize(windows, true, area.height() + (key.equals("+") ? count : -count));
            case ">", "<" -> setSize(windows, false, area.width() + (key.equals(">") ? count : -count));
            case "_", "|" -> setSize(windows, key.equals("_"), counted ? count : Integer.MAX_VALUE);
            case "=" -> windows.rearrange((root, current) -> root.equalize());
            case "r", "R" -> windows.rearrange((root, current) -> current.reorder(key.equals("r") ? 1 : -1));
            case "H", "J", "K", "L" -> windows.moveToEdge("JK".contains(key), "JL".contains(key));
            case "T" -> windows.moveToTab();
            case "d" -> DisplayCommands.toggle(call);
            case "x" -> {
                int index = windows.visible().indexOf(call.window());
                windows.rearrange((root, current) -> current.reorder(0));
                windows.focus(windows.visible().get(index));
            }
            default -> {
                CommandCall command = COMMANDS.get(key);
                if (command == null) {
                    throw new EditorException("No such window command: " + key);
                }
                command.counted(counted && "sSvn".contains(key) ? count : 0).run(call.editor());
            }
        }
    }

    static void setSize(WindowList windows, boolean height, long size) {
        Area area = windows.current().area();
        int wanted = (int) Math.max(0, Math.min(size, Integer.MAX_VALUE));
        windows.setSize(windows.current(), height ? area.width() : wanted, height ? wanted : area.height());
    }

    /** Goes to the window just beyond the status line or separator on one side. */
    private static void go(WindowList windows, char direction, long count) {
        for (long step = 0; step < Math.min(count, windows.visible().size()); step++) {
            Area from = windows.frameOf(windows.current());
            int column = direction == 'h' ? -1 : direction == 'l' ? from.width() : 0;
            int row = direction == 'k' ? -1 : direction == 'j' ? from.height() : 0;
            windows.at(from.left() + column, from.top() + row).ifPresent(windows::focus);
        }
    }
}
