package org.vireo.api.text;

import java.util.function.IntPredicate;

/** Steps over characters as a user sees them: Unicode's grapheme clusters, such as a letter with its marks, a flag or a joined emoji. */
public final class Chars {
    static final int JOINER = 0x200D;

    /** Nothing before this code point joins the one before it. */
    private static final int FIRST_MARK = 0x300;

    // These bound the work of one step in a text that is nothing but marks or flags.
    private static final int MOST_MARKS = 32;
    private static final int LONGEST_LOOK_BACK = 1 << 10;

    private Chars() {}

    /** The first code point of the character at an offset. */
    public static int at(Text text, long offset) {
        return Utf8.codePointAt(text, offset);
    }

    public static long next(Text text, long offset) {
        int last = at(text, offset);
        long end = offset + Utf8.length(last);
        boolean picture = false;
        for (int marks = 0; marks < MOST_MARKS && (last >= FIRST_MARK || text.byteAt(end) >= 0x80); marks++) {
            int following = at(text, end);
            if (!mayJoin(last, following)) {
                break;
            }
            Unicode.Joining left = Unicode.joiningOf(last);
            Unicode.Joining right = Unicode.joiningOf(following);
            picture |= left == Unicode.Joining.PICTURE;
            boolean thirdOfFlag = right == Unicode.Joining.REGIONAL_INDICATOR
                    && left == right
                    && marks > 0
                    && Unicode.joiningOf(at(text, codePointStart(text, end - Utf8.length(last) - 1))) == right;
            if (thirdOfFlag || (right == Unicode.Joining.PICTURE && last == JOINER && !picture)) {
                break;
            }
            end += Utf8.length(following);
            last = following;
        }
        return end;
    }

    public static long previous(Text text, long offset) {
        return start(text, offset - 1);
    }

    /** The start of the character that covers an offset. */
    public static long start(Text text, long offset) {
        if (text.byteAt(offset) < 0x80 && text.byteAt(offset - 1) < 0x80) {
            return offset;
        }
        long own = codePointStart(text, offset);
        long start = own;
        for (int steps = 0; steps < LONGEST_LOOK_BACK && start > 0; steps++) {
            long before = codePointStart(text, start - 1);
            if (!mayJoin(at(text, before), at(text, start))) {
                break;
            }
            start = before;
        }
        for (long end = start; end < own; ) {
            end = next(text, end);
            start = end <= own ? end : start;
        }
        return start;
    }

    /** Whether a code point goes on with the character before it, as a mark or a skin tone does. */
    public static boolean isMark(int codePoint) {
        return codePoint >= FIRST_MARK
                && switch (Unicode.joiningOf(codePoint)) {
                    case EXTEND, SPACING_MARK, V, T -> true;
                    default -> false;
                };
    }

    /** Whether it is an emoji or the like, which a zero-width joiner ties to another. */
    public static boolean isPicture(int codePoint) {
        return codePoint >= FIRST_MARK && Unicode.joiningOf(codePoint) == Unicode.Joining.PICTURE;
    }

    /** Pairs of a first and a last code point, for all that pass {@link #isMark}, {@link #isPicture} or {@link #isWord}. */
    public static int[] ranges(IntPredicate test) {
        return Unicode.ranges(test);
    }

    public static boolean isBlank(int codePoint) {
        return codePoint == ' ' || codePoint == '\t';
    }

    /** Whether a character can be part of a word or identifier. */
    public static boolean isWord(int codePoint) {
        return codePoint < FIRST_MARK
                ? codePoint == '_' || Character.isLetterOrDigit(codePoint)
                : (Unicode.propertiesOf(codePoint) & Unicode.WORD) != 0;
    }

    /** The first offset from this one on that holds no blank. */
    public static long skipBlanks(Text text, long offset) {
        long at = offset;
        while (isBlank(text.byteAt(at))) {
            at++;
        }
        return at;
    }

    /** Where the blanks just before an offset start. */
    public static long skipBlanksBack(Text text, long offset) {
        long at = offset;
        while (isBlank(text.byteAt(at - 1))) {
            at--;
        }
        return at;
    }

    private static boolean mayJoin(int before, int after) {
        return (before >= FIRST_MARK || after >= FIRST_MARK) && Unicode.mayJoin(before, after);
    }

    private static long codePointStart(Text text, long offset) {
        long lead = offset;
        while (offset - lead < 3 && (text.byteAt(lead) & 0xC0) == 0x80) {
            lead--;
        }
        return lead + Utf8.length(at(text, lead)) > offset ? lead : offset;
    }
}
