package org.vireo.api.text;

/** Steps over characters as a user sees them: a code point with the combining marks that follow it. */
public final class Chars {
    /** Bounds the work of one step in a text that is nothing but marks. */
    private static final int MOST_MARKS = 32;

    private Chars() {}

    /** The first code point of the character at an offset. */
    public static int at(Text text, long offset) {
        return Utf8.codePointAt(text, offset);
    }

    public static long next(Text text, long offset) {
        int first = at(text, offset);
        long end = offset + Utf8.length(first);
        for (int marks = 0; marks < MOST_MARKS && text.byteAt(end) >= 0x80 && takesMarks(first); marks++) {
            int following = at(text, end);
            if (!Glyphs.isCombining(following)) {
                break;
            }
            end += Utf8.length(following);
        }
        return end;
    }

    public static long previous(Text text, long offset) {
        return start(text, offset - 1);
    }

    /** The start of the character that covers an offset. */
    public static long start(Text text, long offset) {
        long start = codePointStart(text, offset);
        for (int marks = 0; marks < MOST_MARKS && start > 0 && Glyphs.isCombining(at(text, start)); marks++) {
            long before = codePointStart(text, start - 1);
            if (!takesMarks(at(text, before))) {
                break;
            }
            start = before;
        }
        return start;
    }

    public static boolean isBlank(int codePoint) {
        return codePoint == ' ' || codePoint == '\t';
    }

    /** Whether a character can be part of a word or identifier. */
    public static boolean isWord(int codePoint) {
        return codePoint == '_' || Character.isLetterOrDigit(codePoint);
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

    private static boolean takesMarks(int codePoint) {
        return codePoint >= ' ' && !Glyphs.isEscaped(codePoint);
    }

    private static long codePointStart(Text text, long offset) {
        long lead = offset;
        while (offset - lead < 3 && (text.byteAt(lead) & 0xC0) == 0x80) {
            lead--;
        }
        return lead + Utf8.length(at(text, lead)) > offset ? lead : offset;
    }
}
