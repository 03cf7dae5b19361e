package org.vireo.workbench.windows;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.util.List;
import java.util.OptionalLong;
import org.vireo.api.core.Attempts;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.window.Area;
import org.vireo.api.window.ChangeGuard;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The commands that close, size and move between windows. */
final class WindowCommands {
    static final List<ExCommand> ALL = List.of(
            ExCommand.of(
                    "clo[se]",
                    NONE,
                    "Close this window, unless it is the last.",
                    call -> closeAll(call, List.of(call.window())),
                    BANG),
            ExCommand.of(
                    "hid[e]",
                    NONE,
                    "Close this window, and keep its buffer's changes.",
                    call -> windows(call).close(call.window())),
            ExCommand.of(
                    "on[ly]",
                    NONE,
                    "Close the other windows of this tab page.",
                    call -> closeAll(call, others(windows(call).visible(), List.of(call.window()))),
                    BANG),
            ExCommand.of(
                    "wi[ndow]",
                    NONE,
                    "List the windows, or go to one: + - ++ --, its number or its buffer's name.",
                    WindowCommands::window,
                    TEXT),
            ExCommand.of(
                    "res[ize]",
                    NONE,
                    "Set this window's height, or after :vertical its width, or change it by +N or -N.",
                    WindowCommands::resize,
                    TEXT),
            ExCommand.of(
                    "winc[md]",
                    NUMBER,
                    "Do what ^W and this key do.",
                    call -> WindowKeys.run(call, windows(call)),
                    KEYS));

    private WindowCommands() {}

    static void pick(ExCall call, List<Window> windows, long number) {
        windows(call).focus(windows.get((int) Math.max(0, Math.min(number, windows.size()) - 1)));
    }

    static void cycle(ExCall call, List<Window> windows, long steps) {
        pick(call, windows, Math.floorMod(windows.indexOf(call.window()) + steps, windows.size()) + 1);
    }

    static WindowList windows(ExCall call) {
        return (WindowList) call.get(Windows.class);
    }

    static List<Window> others(List<Window> all, List<Window> kept) {
        return all.stream().filter(window -> !kept.contains(window)).toList();
    }

    /** With a bang, changed buffers stay in the buffer list, out of sight. */
    static void closeAll(ExCall call, List<Window> closing) {
        if (closing.size() == windows(call).all().size()) {
            throw new EditorException("Cannot close the last window");
        }
        Attempts.each(closing, window -> {
            if (call.bang()) {
                windows(call).close(window);
            } else {
                call.editor().service(ChangeGuard.class).close(call.editor(), window);
            }
        });
    }

    private static boolean isRelative(ExCall call) {
        return call.argument().startsWith("+") || call.argument().startsWith("-");
    }

    private static OptionalLong number(ExCall call) {
        if (call.argument().isEmpty()) {
            return call.addresses() > 0 ? OptionalLong.of(call.last()) : OptionalLong.empty();
        }
        if (!call.argument().matches("[-+]?\\d{1,9}")) {
            throw new EditorException("Not a number: " + call.argument());
        }
        return OptionalLong.of(Long.parseLong(call.argument()));
    }

    private static void resize(ExCall call) {

        boolean height = windows(call).sizesHeight(Windows.Split.STACKED);
        Area area = call.window().area();
        long present = height ? area.height() : area.width();
        windows(call)
                .setSize(
                        Windows.Split.STACKED,
                        number(call).orElse(Integer.MAX_VALUE) + (isRelative(call) ? present : 0));
    }

    private static void window(ExCall call) {
        List<Window> all = windows(call).all();
        String wanted = call.argument();
        switch (wanted) {
            case "" ->
                all.forEach(window -> call.get(Messages.class)
                        .print(window.id() + ": " + window.buffer().name()));
            case "+", "-" -> pick(call, all, all.indexOf(call.window()) + (wanted.equals("+") ? 2 : 0));
            case "++", "--" -> cycle(call, all, wanted.equals("++") ? 1 : -1);
            default ->
                windows(call)
                        .focus(all.stream()
                                .filter(window -> wanted.equals(String.valueOf(window.id()))
                                        || wanted.equals(window.buffer().name()))
                                .findFirst()
                                .orElseThrow(() -> new EditorException("No such window: " + wanted)));
        }
    }
}
