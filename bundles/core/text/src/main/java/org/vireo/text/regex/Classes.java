package org.vireo.text.regex;

import java.util.BitSet;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Utf8;

/** The classes of characters that a letter names, as in {@code \d}. */
final class Classes {
    static final String FILE_NAME = "\\w/.\\-+,#$%~=";

    private Classes() {}

    /** Joni's syntax for one code point, in a class or out of one. */
    static String literal(int codePoint) {
        if (Utf8.isRaw(codePoint)) {
            throw new EditorException("A pattern cannot hold the invalid byte " + Glyphs.escape(codePoint));
        }
        boolean plain = codePoint >= 0x80 || Character.isLetterOrDigit(codePoint);
        return plain ? Character.toString(codePoint) : "\\x" + HexFormat.of().toHexDigits((byte) codePoint);
    }

    /** Joni's syntax for one character of a class, never a newline; null if the letter names none. */
    static @Nullable String syntax(char letter, String keyword) {
        String members = members(Character.toLowerCase(letter));
        return switch (letter) {
            case 'i' -> "\\w";
            case 'I' -> "[\\w&&\\D]";
            case 'k' -> keyword;
            case 'K' -> "(?:(?!\\d)" + keyword + ")";
            case 'f' -> "[" + FILE_NAME + "]";
            case 'F' -> "[[" + FILE_NAME + "]&&\\D]";
            default ->
                members == null ? null : "(?-i:[" + (Character.isUpperCase(letter) ? "^\\n" : "") + members + "])";
        };
    }

    /** The same after {@code \_}, where every letter is Vim's: its {@code P} is not the opposite of {@code p}. */
    static @Nullable String afterUnderscore(char letter, String keyword) {
        return letter == 'P' ? "[[:print:]&&\\D]" : syntax(letter, keyword);
    }

    /** The characters of a class; none, unless they are few. */
    static BitSet few(char letter) {
        String members = letter == 'w' || letter == 'p' ? null : members(letter);
        return members == null ? new BitSet() : Bracket.members(members);
    }

    private static @Nullable String members(char letter) {
        return switch (letter) {
            case 's' -> " \\t";
            case 'd' -> "0-9";
            case 'o' -> "0-7";
            case 'x' -> "0-9A-Fa-f";
            case 'w' -> "\\w";
            case 'p' -> "[:print:]";
            case 'l' -> "a-z";
            case 'u' -> "A-Z";
            case 'a' -> "A-Za-z";
            case 'h' -> "A-Za-z_";
            default -> null;
        };
    }
}
