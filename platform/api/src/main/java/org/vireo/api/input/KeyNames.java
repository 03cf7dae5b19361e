package org.vireo.api.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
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

    public static String format(String keys) {
        return keys.codePoints().mapToObj(KeyNames::format).collect(Collectors.joining());
    }

    public static String format(int key) {
        if (key > ' ' && key != Keys.RUBOUT && !Keys.isSpecial(key)) {
            return Character.toString(key);
        }
        int modifiers = Keys.isSpecial(key) && key < Keys.PASTE ? key & (Keys.SHIFT | Keys.CONTROL) : 0;
        String prefix = ((modifiers & Keys.CONTROL) != 0 ? "C-" : "") + ((modifiers & Keys.SHIFT) != 0 ? "S-" : "");
        for (Map.Entry<String, Integer> name : NAMES.entrySet()) {
            if (name.getValue() == key - modifiers) {
                return "<" + prefix + name.getKey() + ">";
            }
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
        if (name.length() < 3 || name.charAt(1) != '-') {
            return null;
        }
        String base = name.length() == 3 ? name.substring(2) : named(name.substring(2));
        return base == null || base.isEmpty()
                ? null
                : modified(Character.toUpperCase(name.charAt(0)), base.codePointAt(0));
    }

    private static @Nullable String modified(char modifier, int key) {
        boolean special = Keys.isSpecial(key);
        return switch (modifier) {
            case 'C' -> Character.toString(special ? key | Keys.CONTROL : key == '?' ? Keys.RUBOUT : key & 0x1f);
            case 'S' -> Character.toString(special ? key | Keys.SHIFT : Character.toUpperCase(key));
            // Terminals send Alt as a leading escape.
            case 'A', 'M' -> (char) Keys.ESCAPE + Character.toString(key);
            default -> null;
        };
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
