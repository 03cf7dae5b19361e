package org.vireo.api.input;

import org.vireo.api.text.Utf8;

/**
 * Keys as code points, so that any run of them is a string. Characters stand for themselves; the other keys take the
 * last 1,024 private code points.
 */
public final class Keys {
    public static final int BACKSPACE = 8;
    public static final int ENTER = '\r';
    public static final int ESCAPE = 27;
    public static final int RUBOUT = 127;
    public static final int INTERRUPT = 3;

    public static final int UP = 0x10FF00;
    public static final int DOWN = UP + 1;
    public static final int RIGHT = UP + 2;
    public static final int LEFT = UP + 3;
    public static final int HOME = UP + 4;
    public static final int END = UP + 5;
    public static final int PAGE_UP = UP + 6;
    public static final int PAGE_DOWN = UP + 7;
    public static final int INSERT = UP + 8;
    public static final int DELETE = UP + 9;
    public static final int BACK_TAB = UP + 10;
    /** F2 to F20 follow it. */
    public static final int F1 = UP + 11;

    /** Added to any key from {@link #UP} to F20; so is {@link #CONTROL}. */
    public static final int SHIFT = 0x20;

    public static final int CONTROL = 0x40;

    /** Only an interface with a window can tell these from {@code + - *}: see {@link Personality#tellsApart}. */
    public static final int KEYPAD_PLUS = UP + 0x80;

    public static final int KEYPAD_MINUS = UP + 0x81;
    public static final int KEYPAD_TIMES = UP + 0x82;

    /** Stands for a paste: see {@link Keyboard#pasted}. In a string of keys, the text and an end follow it. */
    public static final int PASTE = UP + 0xF0;

    public static final int PASTE_END = UP + 0xF1;

    /** Stands for something to run: see {@link Keyboard#action}. In a string of keys, it is {@code <Cmd>}. */
    public static final int ACTION = UP + 0xF2;

    /** A character that is held with Shift, Control or both, follows this by its code and {@link #HELD_STEP}s. */
    private static final int CHORDS = 0x10FC00;

    private static final int HELD_STEP = 4;

    private Keys() {}

    /**
     * A key with {@link #SHIFT} and {@link #CONTROL} added. Where ASCII has no code for that, as for Shift and Enter,
     * it is a chord: a key of its own to maps, and its {@link #plain} one to all else.
     */
    public static int held(int key, int modifiers) {
        if (isChord(key)) {
            return held(key & 0x7f, modifiers | modifiersOf(key));
        }
        if (isSpecial(key) || key > RUBOUT || modifiers == 0) {
            return isSpecial(key) ? key | modifiers : modifiers == SHIFT ? Character.toUpperCase(key) : key;
        }
        boolean letter = Character.isLetter(key);
        if (modifiers == SHIFT && (key == '\t' || (key > ' ' && key < RUBOUT))) {
            return key == '\t' ? BACK_TAB : Character.toUpperCase(key);
        }
        // A symbol has had its Shift.
        int kept = key > ' ' && key < RUBOUT && !Character.isLetterOrDigit(key) ? CONTROL : modifiers;
        if (kept == CONTROL && (letter || " @[\\]^_?".indexOf(key) >= 0)) {
            return key == '?' ? RUBOUT : key & 0x1f;
        }
        return CHORDS + kept * HELD_STEP + (key == RUBOUT ? BACKSPACE : Character.toLowerCase(key));
    }

    /** What a terminal that cannot report a chord sends for it. Any other key is itself. */
    public static int plain(int key) {
        if (!isChord(key)) {
            return key;
        }
        int base = key & 0x7f;
        int place = "2345678/-".indexOf(base);
        return place >= 0
                ? "\0\033\034\035\036\037\177\037\037".charAt(place)
                : Character.isLetter(base) ? base & 0x1f : base;
    }

    static boolean isChord(int key) {
        return key >= CHORDS && key < UP;
    }

    static int modifiersOf(int key) {
        return (isChord(key) ? (key - CHORDS) / HELD_STEP : key >= UP && key < PASTE ? key : 0) & (SHIFT | CONTROL);
    }

    public static int control(char letter) {
        return letter & 0x1f;
    }

    /** Whether a key is something other than a character. */
    public static boolean isSpecial(int key) {
        return key >= CHORDS;
    }

    /** Whether a key is a character that shows, or a space. */
    public static boolean isPrintable(int key) {
        return key >= ' ' && key != RUBOUT && !isSpecial(key);
    }

    /** The keys that replay a paste. */
    public static String paste(String text) {
        StringBuilder keys = new StringBuilder().appendCodePoint(PASTE);
        text.codePoints().forEach(codePoint -> keys.append(literal(codePoint)));
        return keys.appendCodePoint(PASTE_END).toString();
    }

    /** The keys for a character. One that would be taken for a special key goes as its separate bytes. */
    public static String literal(int codePoint) {
        if (!isSpecial(codePoint)) {
            return Character.toString(codePoint);
        }
        StringBuilder bytes = new StringBuilder();
        for (byte part : Utf8.encode(Character.toString(codePoint))) {
            bytes.appendCodePoint(Utf8.raw(part));
        }
        return bytes.toString();
    }
}
