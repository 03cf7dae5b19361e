package org.vireo.api.text;

/** Steps over lines by offset, without needing their numbers. Each method takes any offset within a line. */
public final class Lines {
    /** Beyond this many lines, the index is quicker than walking. */
    private static final int WALKING_DISTANCE = 200;

    private Lines() {}

    /** Where the next line starts; the length, after the last. */
    public static long next(Text text, long offset) {
        return Math.min(text.lineEnd(offset) + 1, text.length());
    }

    /** Where the line before starts; 0 in the first. */
    public static long previous(Text text, long offset) {
        return text.lineStart(Math.max(0, text.lineStart(offset) - 1));
    }

    public static long last(Text text) {
        return text.lineStart(Math.max(0, text.length() - 1));
    }

    public static boolean isFirst(Text text, long offset) {
        return text.lineStart(offset) == 0;
    }

    public static boolean isLast(Text text, long offset) {
        return next(text, offset) == text.length();
    }

    public static boolean isEmpty(Text text, long offset) {
        return text.byteAt(offset) == '\n' && text.byteAt(offset - 1) == '\n';
    }

    public static boolean isBlank(Text text, long offset) {
        return text.byteAt(indentEnd(text, offset)) == '\n';
    }

    /** Where the leading blanks end, which may be at the newline. */
    public static long indentEnd(Text text, long offset) {
        return Chars.skipBlanks(text, text.lineStart(offset));
    }

    /** The first character that is not blank; in a line of blanks, the last of them. */
    public static long firstNonBlank(Text text, long offset) {
        return onCharacter(text, indentEnd(text, offset));
    }

    /** Brings an offset within the text, and off the newline unless its line is empty. */
    public static long onCharacter(Text text, long offset) {
        long at = Chars.start(text, Math.max(0, Math.min(offset, text.length() - 1)));
        return text.byteAt(at) == '\n' && !isEmpty(text, at) ? Chars.previous(text, at) : at;
    }

    /** The start of the line so many below (or above, if negative), stopping at the first and the last. */
    public static long move(Text text, long offset, long lines) {
        if (Math.abs(lines) > WALKING_DISTANCE) {
            return Math.min(text.startOfLine(Math.max(1, text.lineOf(offset) + lines)), last(text));
        }
        long at = text.lineStart(offset);
        for (long step = 0; step < lines && !isLast(text, at); step++) {
            at = next(text, at);
        }
        for (long step = 0; step > lines; step--) {
            at = previous(text, at);
        }
        return at;
    }

    /** How many line breaks lie between two offsets, in either order. */
    public static long between(Text text, long one, long other) {
        return text.slice(Math.min(one, other), Math.max(one, other)).lineCount();
    }

    /** A line's text, without its newline. */
    public static String string(Text text, long offset) {
        return text.string(text.lineStart(offset), text.lineEnd(offset));
    }
}
