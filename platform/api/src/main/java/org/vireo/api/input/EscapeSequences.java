package org.vireo.api.input;

import java.util.List;
import java.util.OptionalInt;

/** The sequences that xterm, tmux, rxvt and the Linux console send for keys. Maps may be written with them too. */
public final class EscapeSequences {
    /** The numbers that F1 to F20 have in {@code ESC [ n ~}. */
    private static final List<Integer> FUNCTION_NUMBERS =
            List.of(11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34);

    /** The keys that 1 to 8 stand for there. */
    private static final List<Integer> EDITING_KEYS =
            List.of(Keys.HOME, Keys.INSERT, Keys.DELETE, Keys.END, Keys.PAGE_UP, Keys.PAGE_DOWN, Keys.HOME, Keys.END);

    private EscapeSequences() {}

    /** The key that a whole sequence stands for, given without its leading escape. */
    public static OptionalInt keyOf(String tail) {
        if (tail.length() < 2 || (tail.charAt(0) != '[' && tail.charAt(0) != 'O')) {
            return OptionalInt.empty();
        }
        char last = tail.charAt(tail.length() - 1);
        String parameters = tail.substring(1, tail.length() - 1);
        if (parameters.equals("[")) {
            return last >= 'A' && last <= 'E' ? OptionalInt.of(Keys.F1 + last - 'A') : OptionalInt.empty();
        }
        String[] numbers = parameters.split(";", -1);
        boolean bare = parameters.isEmpty();
        int key = last == '~' ? numbered(number(numbers[0])) : bare || numbers[0].equals("1") ? lettered(last) : 0;
        // Without parameters, "[P" and the like are vi commands that were typed after an escape.
        boolean wrongForm = bare && (tail.charAt(0) == '[' ? key >= Keys.F1 : key == Keys.BACK_TAB);
        int held = numbers.length == 2 ? number(numbers[1]) - 1 : 0;
        if (key == 0 || wrongForm || numbers.length > 2 || (held & ~5) != 0) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(key | ((held & 1) != 0 ? Keys.SHIFT : 0) | ((held & 4) != 0 ? Keys.CONTROL : 0));
    }

    /** The key of a sequence that says that Alt was held too, as {@code [1;3A} does. It goes after an Esc. */
    public static OptionalInt altKeyOf(String tail) {
        int digit = tail.length() - 2;
        if (digit < 1 || tail.charAt(digit - 1) != ';' || "3478".indexOf(tail.charAt(digit)) < 0) {
            return OptionalInt.empty();
        }
        return keyOf(tail.substring(0, digit) + (char) (tail.charAt(digit) - 2) + tail.charAt(digit + 1));
    }

    private static int number(String digits) {
        boolean sound =
                !digits.isEmpty() && digits.length() < 4 && digits.chars().allMatch(c -> c >= '0' && c <= '9');
        return sound ? Integer.parseInt(digits) : -1;
    }

    private static int numbered(int number) {
        if (number >= 1 && number <= EDITING_KEYS.size()) {
            return EDITING_KEYS.get(number - 1);
        }
        return FUNCTION_NUMBERS.contains(number) ? Keys.F1 + FUNCTION_NUMBERS.indexOf(number) : 0;
    }

    private static int lettered(char letter) {
        return switch (letter) {
            case 'A', 'B', 'C', 'D' -> Keys.UP + letter - 'A';
            case 'P', 'Q', 'R', 'S' -> Keys.F1 + letter - 'P';
            case 'H' -> Keys.HOME;
            case 'F' -> Keys.END;
            case 'Z' -> Keys.BACK_TAB;
            default -> 0;
        };
    }
}
