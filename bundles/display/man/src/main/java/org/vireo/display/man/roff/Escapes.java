package org.vireo.display.man.roff;

/** Finds where escapes end, without acting on them. Each method takes the index of the backslash. */
public final class Escapes {
    private static final String TAKE_A_NAME = "*$nfFgkmMOVY";
    private static final String TAKE_DELIMITERS = "AbBCDhHlLNoRSvwxXZ";
    private static final int DEEPEST = 16;

    private Escapes() {}

    /** The index after the character, or the whole escape, at an index. */
    public static int skip(Phrase phrase, int at) {
        return skip(phrase, at, 0);
    }

    /** What an escape takes, without its brackets, sign or delimiters. */
    static Phrase argument(Phrase phrase, int slash, int end) {
        char kind = phrase.charAt(slash + 1);
        if (TAKE_DELIMITERS.indexOf(kind) >= 0) {
            boolean closed = end > slash + 3 && phrase.charAt(end - 1) == phrase.charAt(slash + 2);
            return phrase.slice(slash + 3, closed ? end - 1 : end);
        }
        int name = nameStart(phrase, slash);
        return switch (phrase.charAt(name)) {
            case '(' -> phrase.slice(name + 1, end);
            case '[' -> phrase.slice(name + 1, phrase.charAt(end - 1) == ']' ? end - 1 : end);
            default -> phrase.slice(name, end);
        };
    }

    /** The index of a delimiter that lies in no escape; the length, if there is none. */
    static int find(Phrase phrase, int from, String delimiter) {
        int at = from;
        while (at < phrase.length() && !phrase.text().startsWith(delimiter, at)) {
            at = skip(phrase, at);
        }
        return Math.min(at, phrase.length());
    }

    private static int skip(Phrase phrase, int at, int depth) {
        if (phrase.charAt(at) != '\\') {
            return at + 1;
        }
        char kind = phrase.charAt(at + 1);
        int end;
        if (depth > DEEPEST) {
            end = phrase.length();
        } else if (kind == '(' || kind == '[' || TAKE_A_NAME.indexOf(kind) >= 0) {
            end = nameEnd(phrase, nameStart(phrase, at), depth + 1);
        } else if (TAKE_DELIMITERS.indexOf(kind) >= 0) {
            end = past(phrase, at + 3, phrase.charAt(at + 2), depth + 1);
        } else {
            end = kind == 's' ? sizeEnd(phrase, at + 2, depth + 1) : at + 2;
        }
        return Math.min(end, phrase.length());
    }

    private static int nameStart(Phrase phrase, int slash) {
        char kind = phrase.charAt(slash + 1);
        if (kind == '(' || kind == '[') {
            return slash + 1;
        }
        return kind == 'n' && isSign(phrase.charAt(slash + 2)) ? slash + 3 : slash + 2;
    }

    private static int nameEnd(Phrase phrase, int at, int depth) {
        return switch (phrase.charAt(at)) {
            case '(' -> phrase.charAt(at + 1) == '\\' ? skip(phrase, at + 1, depth) : at + 3;
            case '[' -> past(phrase, at + 1, ']', depth);
            default -> skip(phrase, at, depth);
        };
    }

    private static int sizeEnd(Phrase phrase, int start, int depth) {
        boolean signed = isSign(phrase.charAt(start));
        int at = signed ? start + 1 : start;
        char first = phrase.charAt(at);
        if (first == '\'') {
            return past(phrase, at + 1, first, depth);
        }
        if (first == '(' && isSign(phrase.charAt(at + 1))) {
            return at + 4;
        }
        boolean twoDigits = !signed && first >= '1' && first <= '3' && Character.isDigit(phrase.charAt(at + 1));
        return twoDigits ? at + 2 : nameEnd(phrase, at, depth);
    }

    private static int past(Phrase phrase, int from, char delimiter, int depth) {
        int at = from;
        while (at < phrase.length() && phrase.charAt(at) != delimiter) {
            at = skip(phrase, at, depth);
        }
        return at + 1;
    }

    private static boolean isSign(char character) {
        return character == '+' || character == '-';
    }
}
