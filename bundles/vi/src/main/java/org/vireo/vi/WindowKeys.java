package org.vireo.vi;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** The keys after ^W. Most are those of {@code :wincmd}. */
final class WindowKeys {
    private static final Map<Integer, String> SPELLINGS =
            Map.of(Keys.LEFT, "h", Keys.DOWN, "j", Keys.UP, "k", Keys.RIGHT, "l", (int) '|', "\\|");

    private WindowKeys() {}

    static void run(Request request) {
        int key = request.readPrefix(MapMode.MOTION);
        if (key == Keys.ESCAPE || key == Keys.INTERRUPT) {
            return;
        }
        Vi vi = request.vi();
        String name = key == 'g'
                ? "g" + Character.toString(request.readKey())
                : SPELLINGS.getOrDefault(key, Character.toString(key < ' ' ? Character.toLowerCase(key ^ 0x40) : key));
        switch (name) {
            case "]" -> vi.ex("stag " + Lookups.identifier(vi));
            case "g]", "g\035" -> {
                String command = (name.equals("g]") ? "tselect " : "tjump ") + Lookups.identifier(vi);
                inNewWindow(vi, Windows.Split.STACKED, () -> vi.ex(command));
            }
            case "f", "F", "gf", "gF" -> {
                FileUnderCursor file = FileUnderCursor.find(vi);
                inNewWindow(
                        vi,
                        name.startsWith("g") ? Windows.Split.TAB : Windows.Split.STACKED,
                        () -> file.visit(name.endsWith("F")));
            }
            case "gt", "gT" -> requireNonNull(NormalCommands.TABLE.get(name)).accept(request);
            case ":" -> NormalCommands.commandLine(vi, "");
            default -> {
                Vi.require(!Keys.isSpecial(name.codePointAt(0)) && name.chars().allMatch(c -> c >= ' '));
                vi.ex(request.writtenCount() + "wincmd " + name);
            }
        }
    }

    private static void inNewWindow(Vi vi, Windows.Split how, Runnable fill) {
        Windows windows = vi.get(Windows.class);
        Window from = windows.current();
        Window added = windows.split(how);
        try {
            fill.run();
        } catch (EditorException e) {
            windows.close(added);
            windows.focus(from);
            throw e;
        }
    }
}
