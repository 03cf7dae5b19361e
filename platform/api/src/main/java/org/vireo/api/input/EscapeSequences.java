package org.vireo.api.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The sequences that xterm, tmux, rxvt and the Linux console send for keys. Maps may be written with them too. */
public final class EscapeSequences {
    /** The numbers that F1 to F20 have in {@code ESC [ n ~}. */
    private static final List<Integer> FUNCTION_NUMBERS =
            List.of(11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34);

    /** The keys that 1 to 8 stand for there. */
    private static final List<Integer> EDITING_KEYS =
            List.of(Keys.HOME, Keys.INSERT, Keys.DELETE, Keys.END, Keys.PAGE_UP, Keys.PAGE_DOWN, Keys.HOME, Keys.END);

    /** From here on, the kitty protocol numbers the keypad's keys, in the order of {@link #KEYPAD}. */
    private static final int FIRST_OF_KEYPAD = 57399;

    private static final String KEYPAD =
            "0123456789./*-+<CR>=,<Left><Right><Up><Down><PageUp><PageDown><Home><End><Insert><Del>";
    private static final int LONGEST = 24;

    private EscapeSequences() {}

    /** The keys of any form that is known: {@link #keyOf}'s, Alt's, rxvt's, {@code CSI u} and xterm's other keys. */
    public static Optional<String> keysOf(String tail) {
        OptionalInt key = keyOf(tail);
        OptionalInt withAlt = altKeyOf(tail);
        if (key.isPresent() || withAlt.isPresent()) {
            return Optional.of(
                    key.isPresent()
                            ? Character.toString(key.getAsInt())
                            : "\033" + Character.toString(withAlt.getAsInt()));
        }
        if (tail.length() < 3 || tail.charAt(0) != '[') {
            return Optional.empty();
        }
        char last = tail.charAt(tail.length() - 1);
        String[] numbers = tail.substring(1, tail.length() - 1).split(";", -1);
        if (last == 'u' && numbers.length <= 2) {
            return reported(number(numbers[0]), numbers.length == 1 ? 1 : number(numbers[1]));
        }
        if (last == '~' && numbers.length == 3 && numbers[0].equals("27")) {
            return reported(number(numbers[2]), number(numbers[1]));
        }
        int edit = numbers.length == 1 && "$^@".indexOf(last) >= 0 ? numbered(number(numbers[0])) : 0;
        return edit == 0
                ? Optional.empty()
                : Optional.of(
                        Character.toString(edit | (last == '^' ? 0 : Keys.SHIFT) | (last == '$' ? 0 : Keys.CONTROL)));
    }

    /** Recorded input, with keys for its sequences. An Esc and {@code O} before a word are left to open a line. */
    public static String decode(String recorded) {
        StringBuilder keys = new StringBuilder();
        for (int at = 0; at < recorded.length(); at++) {
            boolean quoted = at > 0 && recorded.charAt(at - 1) == Keys.control('V');
            int end = recorded.charAt(at) == Keys.ESCAPE && !quoted ? endOf(recorded, at) : at;
            Optional<String> found = end == at ? Optional.empty() : keysOf(recorded.substring(at + 1, end));
            keys.append(found.orElse(recorded.substring(at, at + 1)));
            at = found.isPresent() ? end - 1 : at;
        }
        return keys.toString();
    }

    private static int endOf(String recorded, int escape) {
        int last = escape + 2;
        while (last < recorded.length()
                && last < escape + LONGEST
                && "0123456789;".indexOf(recorded.charAt(last)) >= 0) {
            last++;
        }
        boolean word = recorded.startsWith("O", escape + 1)
                && last + 2 < recorded.length()
                && Character.isLowerCase(recorded.charAt(last + 1))
                && Character.isLowerCase(recorded.charAt(last + 2));
        return last >= recorded.length() || word ? escape : last + 1;
    }

    /** A key by its code, and one more than the sum of Shift (1), Alt (2), Control (4) and the locks (64, 128). */
    private static Optional<String> reported(int code, int state) {
        int held = (state - 1) & ~(64 | 128);
        int key = code;
        if (Character.getType(code) == Character.PRIVATE_USE) {
            int[] keypad = KeyNames.parse(KEYPAD).codePoints().toArray();
            key = code >= FIRST_OF_KEYPAD && code < FIRST_OF_KEYPAD + keypad.length
                    ? keypad[code - FIRST_OF_KEYPAD]
                    : -1;
        }
        if (!Character.isValidCodePoint(key) || Character.getType(key) == Character.SURROGATE || (held & ~7) != 0) {
            return Optional.empty();
        }
        int modifiers = ((held & 1) != 0 ? Keys.SHIFT : 0) | ((held & 4) != 0 ? Keys.CONTROL : 0);
        return Optional.of(((held & 2) != 0 ? "\033" : "") + Character.toString(Keys.held(key, modifiers)));
    }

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
                !digits.isEmpty() && digits.length() < 8 && digits.chars().allMatch(c -> c >= '0' && c <= '9');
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
