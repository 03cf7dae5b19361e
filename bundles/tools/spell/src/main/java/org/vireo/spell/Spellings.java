package org.vireo.spell;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Span;

/** What counts as a word, and as the same word. */
final class Spellings {
    /** A longer run of letters is data, and is left alone. */
    static final int LONGEST_WORD = 64;

    private static final char CURLY_APOSTROPHE = '’';

    private Spellings() {}

    /** The runs of letters, digits and underscores, by index. An apostrophe between letters belongs to its word. */
    static List<Span> wordsIn(CharSequence text) {
        List<Span> words = new ArrayList<>();
        int start = -1;
        for (int at = 0; at <= text.length(); ) {
            int codePoint = at < text.length() ? Character.codePointAt(text, at) : ' ';
            boolean inside = isWordPart(codePoint) || (start >= 0 && joins(text, at));
            if (inside && start < 0) {
                start = at;
            } else if (!inside && start >= 0) {
                words.add(new Span(start, at));
                start = -1;
            }
            at += Character.charCount(codePoint);
        }
        return words;
    }

    /** The one way to write a word that can be typed in several. */
    static String plain(String word) {
        for (int at = 0; at < word.length(); at++) {
            if (word.charAt(at) >= 0x80) {
                return Normalizer.normalize(word.replace(CURLY_APOSTROPHE, '\''), Normalizer.Form.NFC);
            }
        }
        return word;
    }

    static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    /** Numbers, single letters and scripts without blanks between their words cannot be misspelled. */
    static boolean isExempt(String word) {
        return word.codePointCount(0, word.length()) < 2
                || word.length() > LONGEST_WORD
                || Character.isDigit(word.codePointAt(0))
                || Glyphs.width(word.codePointAt(0)) == 2;
    }

    private static boolean isWordPart(int codePoint) {
        return Chars.isWord(codePoint)
                || Glyphs.isCombining(codePoint)
                || Character.getType(codePoint) == Character.COMBINING_SPACING_MARK;
    }

    private static boolean joins(CharSequence text, int at) {
        return at + 1 < text.length()
                && (text.charAt(at) == '\'' || text.charAt(at) == CURLY_APOSTROPHE)
                && Character.isLetter(Character.codePointAt(text, at + 1));
    }
}
