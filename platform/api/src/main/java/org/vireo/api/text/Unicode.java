package org.vireo.api.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What Unicode says of each code point. It is the same whichever Java runs, and is read at the first one beyond Latin. */
final class Unicode {
    // The bits of a code point's properties.
    static final int WIDTH = 3;
    static final int ESCAPED = 3;
    static final int WORD = 4;
    static final int JOINING_SHIFT = 3;

    private static final Joining[] JOININGS = Joining.values();
    private static final int[] STARTS;
    private static final byte[] PROPERTIES;

    /** How it joins its neighbours in a grapheme cluster, by UAX #29. The last five are the parts of Hangul. */
    enum Joining {
        OTHER,
        CONTROL,
        EXTEND,
        SPACING_MARK,
        PREPEND,
        PICTURE,
        REGIONAL_INDICATOR,
        L,
        V,
        T,
        SYLLABLE
    }

    static {
        List<String> ranges = Words.of(CharacterData.RANGES);
        STARTS = new int[ranges.size()];
        PROPERTIES = new byte[ranges.size()];
        for (int index = 0, start = 0; index < STARTS.length; index++) {
            String range = ranges.get(index);
            int dot = range.indexOf('.');
            start += Integer.parseInt(range, 0, dot, Character.MAX_RADIX);
            STARTS[index] = start;
            PROPERTIES[index] = (byte) Integer.parseInt(range, dot + 1, range.length(), Character.MAX_RADIX);
        }
    }

    private Unicode() {}

    static int propertiesOf(int codePoint) {
        int found = Arrays.binarySearch(STARTS, codePoint);
        return PROPERTIES[found >= 0 ? found : -found - 2];
    }

    static Joining joiningOf(int codePoint) {
        return JOININGS[propertiesOf(codePoint) >> JOINING_SHIFT];
    }

    /** Whether two neighbours can be in one cluster. For pictures and flags, what comes before them decides. */
    static boolean mayJoin(int before, int after) {
        Joining left = joiningOf(before);
        Joining right = joiningOf(after);
        if (left == Joining.CONTROL || right == Joining.CONTROL) {
            return false;
        }
        boolean takesVowel =
                left == Joining.L || left == Joining.V || (left == Joining.SYLLABLE && (before - 0xAC00) % 28 == 0);
        return left == Joining.PREPEND
                || switch (right) {
                    case EXTEND, SPACING_MARK -> true;
                    case PICTURE -> before == Chars.JOINER;
                    case REGIONAL_INDICATOR -> left == right;
                    case L, SYLLABLE -> left == Joining.L;
                    case V -> takesVowel;
                    case T -> left == Joining.V || left == Joining.T || left == Joining.SYLLABLE;
                    default -> false;
                };
    }

    /** Pairs of a first and a last code point, for all that pass a test which only their properties decide. */
    static int[] ranges(IntPredicate test) {
        IntStream.Builder bounds = IntStream.builder();
        for (int index = 0; index < STARTS.length; index++) {
            if (test.test(STARTS[index])) {
                bounds.add(STARTS[index])
                        .add(index + 1 < STARTS.length ? STARTS[index + 1] - 1 : Character.MAX_CODE_POINT);
            }
        }
        return bounds.build().toArray();
    }
}
