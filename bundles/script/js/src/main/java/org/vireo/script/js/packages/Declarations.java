package org.vireo.script.js.packages;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Risk;

/** The rules that are the same for what a manifest lists and what JavaScript registers. */
public final class Declarations {
    private Declarations() {}

    /** Returns the name of a command, function, option or mode, if it is a valid one. */
    public static String name(String name) {
        boolean valid = !name.isEmpty();
        for (int at = 0; at < name.length(); at++) {
            char next = name.charAt(at);
            valid &= next < 0x80 && (at == 0 ? Character.isLetter(next) : Character.isLetterOrDigit(next));
        }
        if (!valid) {
            throw new EditorException("name must be a letter, then letters and digits");
        }
        return name;
    }

    public static Set<MapMode> modes(String list) {
        Set<MapMode> modes = EnumSet.noneOf(MapMode.class);
        for (String mode : list.split(",", -1)) {
            modes.add(
                    switch (mode.strip()) {
                        case "n", "normal", "command" -> MapMode.COMMAND;
                        case "v", "x", "visual", "select" -> MapMode.SELECT;
                        case "o", "motion" -> MapMode.MOTION;
                        case "i", "insert", "input" -> MapMode.INPUT;
                        case "c", "history" -> MapMode.HISTORY;
                        default -> throw new EditorException("mode must be a comma list of n, v, o, i and c");
                    });
        }
        return modes;
    }

    /** Parses keys that are written with names, {@code <Leader>} among them. */
    public static String keys(String written, Editor editor) {
        String keys = hasLeader(written)
                ? KeyNames.parse(written, editor.get(Options.class).global().get(OptionKeys.MAPLEADER))
                : KeyNames.parse(written);
        if (keys.isEmpty()) {
            throw new EditorException("keys must be at least one key");
        }
        return keys;
    }

    public static boolean hasLeader(String written) {
        return written.indexOf('<') >= 0 && written.toLowerCase(Locale.ROOT).contains("<leader>");
    }

    /** An option, whose initial value gives its type. */
    public static Option option(String name, @Nullable Object initial, String scope, String help) {
        Option.Scope where =
                switch (scope) {
                    case "global" -> Option.Scope.GLOBAL;
                    case "buffer" -> Option.Scope.BUFFER;
                    case "window" -> Option.Scope.WINDOW;
                    default -> throw new EditorException("scope must be global, buffer or window");
                };
        Option option;
        if (initial instanceof Boolean flag) {
            option = Option.flag(name(name), where, flag, help);
        } else if (initial instanceof String string) {
            option = Option.string(name(name), where, string, help);
        } else if (initial instanceof Double number && number == number.longValue()) {
            option = Option.number(name(name), where, number.longValue(), Integer.MIN_VALUE, Long.MAX_VALUE, help);
        } else {
            throw new EditorException("default must be true, false, a whole number or a string");
        }
        return option.rated(Risk.CONTAINED);
    }
}
