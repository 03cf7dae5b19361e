package org.vireo.api.input;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes keys in the {@code <Esc>} notation. */
public final class KeyNames {
    /** The first name of a key is the one that it is shown by. */
    private static final Map<String, Integer> NAMES = names();

    private KeyNames() {}

    /** Replaces each name in angle brackets by its key. Anything else stands for itself. */
    public static String parse(String notation) {
        StringBuilder keys = new StringBuilder();
        for (int at = 0; at < notation.length(); at++) {
            int close = notation.charAt(at) == '<' ? notation.indexOf('>', at + 2) : -1;
            String key = close < 0 ? null : named(notation.substring(at + 1, close));
            if (key == null) {
                keys.append(notation.charAt(at));
            } else {
                keys.append(key);
                at = close;
            }
        }
        return keys.toString();
    }

    /** The same, with {@code <Leader>} standing for what the option {@code mapleader} holds. */
    public static String parse(String notation, String leader) {
        return Stream.of(notation.split("(?i)<Leader>", -1))
                .map(KeyNames::parse)
                .collect(Collectors.joining(parse(leader)));
    }

    public static String format(String keys) {
        return keys.codePoints().mapToObj(KeyNames::format).collect(Collectors.joining());
    }

    public static String format(int key) {
        if (key > ' ' && key != Keys.RUBOUT && !Keys.isSpecial(key)) {
            return Character.toString(key);
        }
        int modifiers = Keys.modifiersOf(key);
        int base = Keys.isChord(key) ? key & 0x7f : key - modifiers;
        String prefix = ((modifiers & Keys.CONTROL) != 0 ? "C-" : "") + ((modifiers & Keys.SHIFT) != 0 ? "S-" : "");
        for (Map.Entry<String, Integer> name : NAMES.entrySet()) {
            if (name.getValue() == base) {
                return "<" + prefix + name.getKey() + ">";
            }
        }
        if (Keys.isChord(key)) {
            return "<" + prefix + (char) base + ">";
        }
        return Keys.isSpecial(key) ? "<Paste>" : "<C-" + (char) (key ^ 0x40) + ">";
    }

    private static @Nullable String named(String name) {
        for (Map.Entry<String, Integer> known : NAMES.entrySet()) {
            if (known.getKey().equalsIgnoreCase(name)) {
                return Character.toString(known.getValue());
            }
        }
        if (name.equalsIgnoreCase("Nop")) {
            return "";
        }
        int at = 0;
        while (at + 2 < name.length() && name.charAt(at + 1) == '-' && "CSAMcsam".indexOf(name.charAt(at)) >= 0) {
            at += 2;
        }
        String base = at == 0 ? null : at + 1 == name.length() ? name.substring(at) : named(name.substring(at));
        return base == null || base.isEmpty()
                ? null
                : modified(name.substring(0, at).toUpperCase(Locale.ROOT), base.codePointAt(0));
    }

    /** Terminals send Alt as a leading escape. */
    private static String modified(String prefixes, int key) {
        int modifiers = (prefixes.contains("S") ? Keys.SHIFT : 0) | (prefixes.contains("C") ? Keys.CONTROL : 0);
        boolean alt = prefixes.contains("A") || prefixes.contains("M");
        return (alt ? "\033" : "") + Character.toString(Keys.held(key, modifiers));
    }

    private static Map<String, Integer> names() {
        Map<String, Integer> names = new LinkedHashMap<>();
        String[] plain = {
            "Nul", "BS", "Tab", "NL", "LF", "EOL", "FF", "CR", "Return", "Enter", "Esc", "CSI", "Space", "lt", "gt",
            "Bar", "Bslash", "Leader"
        };
        String characters = "\0\b\t\n\n\n\f\r\r\r\033\233 <>|\\\\";
        for (int i = 0; i < plain.length; i++) {
            names.put(plain[i], (int) characters.charAt(i));
        }
        String[] special = {"Up", "Down", "Right", "Left", "Home", "End", "PageUp", "PageDown", "Insert", "Del", "S-Tab"
        };
        for (int i = 0; i < special.length; i++) {
            names.put(special[i], Keys.UP + i);
        }
        names.put("kPlus", Keys.KEYPAD_PLUS);
        names.put("kMinus", Keys.KEYPAD_MINUS);
        names.put("kMultiply", Keys.KEYPAD_TIMES);
        names.put("Cmd", Keys.ACTION);
        for (int i = 0; i < 20; i++) {
            names.put("F" + (i + 1), Keys.F1 + i);
        }
        return names;
    }
}
