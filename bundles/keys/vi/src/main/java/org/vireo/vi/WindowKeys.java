package org.vireo.vi;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.script.CommandCall;
import org.vireo.api.script.Commands;
import org.vireo.api.window.Windows;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** The keys after ^W. Most are those of {@code :wincmd}. */
final class WindowKeys {
    private static final Map<Integer, String> SPELLINGS =
            Map.of(Keys.LEFT, "h", Keys.DOWN, "j", Keys.UP, "k", Keys.RIGHT, "l");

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
            case "]" -> vi.run(Commands.SPLIT_TAG.with(Lookups.identifier(vi)));
            case "g]", "g\035" -> {
                CommandCall command =
                        (name.equals("g]") ? Commands.TAG_SELECT : Commands.TAG_JUMP).with(Lookups.identifier(vi));
                vi.get(Windows.class).split(Windows.Split.STACKED, () -> vi.run(command));
            }
            case "f", "F", "gf", "gF" -> {
                FileUnderCursor file = FileUnderCursor.find(vi, request.count());
                vi.get(Windows.class)
                        .split(
                                name.startsWith("g") ? Windows.Split.TAB : Windows.Split.STACKED,
                                () -> file.visit(name.endsWith("F")));
            }
            case "gt", "gT" -> requireNonNull(NormalCommands.TABLE.get(name)).accept(request);
            case ":" -> NormalCommands.commandLine(vi, "");
            default -> {
                Vi.require(!Keys.isSpecial(name.codePointAt(0)) && name.chars().allMatch(c -> c >= ' '));
                vi.run(Commands.WINDOW_KEY.counted(request.givenCount()).with(name));
            }
        }
    }
}
