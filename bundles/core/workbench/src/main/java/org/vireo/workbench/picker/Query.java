package org.vireo.workbench.picker;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Words;

/**
 * What the user has typed: words, each of whose letters must be in a label, in order. Case counts only if there is a
 * capital.
 */
final class Query {
    static final int NO_MATCH = -1;
    static final int BEST = 1023;

    // What each letter gains or loses.
    private static final int AT_WORD_START = 8;
    private static final int AFTER_THE_LAST = 10;
    private static final int IN_LAST_PART = 4;
    private static final int GAP = 6;
    private static final int WIDEST_GAP_COUNTED = 8;

    private final String typed;
    private final char[][] words;
    private final boolean exact;
    private final long letters;

    Query(String typed) {
        this.typed = typed;
        exact = !Arrays.equals(typed.toCharArray(), fold(typed));
        words = Words.of(typed).stream().map(String::toCharArray).toArray(char[][]::new);
        letters = lettersOf(fold(String.join("", Words.of(typed))));
    }

    /** In lower case, with each char where it was. */
    static char[] fold(String text) {
        char[] folded = text.toCharArray();
        for (int at = 0; at < folded.length; at++) {
            char c = folded[at];
            folded[at] = c >= 0x80 ? Character.toLowerCase(c) : c >= 'A' && c <= 'Z' ? (char) (c + ' ') : c;
        }
        return folded;
    }

    /** A summary by which most labels are ruled out without being read. */
    static long lettersOf(char[] folded) {
        long letters = 0;
        for (char c : folded) {
            letters |= 1L << (c >= 'a' ? c - 'a' : c);
        }
        return letters;
    }

    boolean isEmpty() {
        return words.length == 0;
    }

    /** Whether all that it matches is among what another matches. */
    boolean narrows(Query other) {
        return typed.startsWith(other.typed);
    }

    /** How well a label matches, up to {@link #BEST}; or {@link #NO_MATCH}. */
    int score(Label label, @Nullable BitSet matched) {
        if ((label.letters() & letters) != letters) {
            return NO_MATCH;
        }
        char[] text = exact ? label.text().toCharArray() : label.folded();
        int score = BEST / 2;
        for (char[] word : words) {
            int start = firstStart(text, word, label.lastPart());
            start = start < 0 && label.lastPart() > 0 ? firstStart(text, word, 0) : start;
            if (start < 0) {
                return NO_MATCH;
            }
            score += scoreFrom(label, text, word, start, matched);
        }
        return Math.max(0, Math.min(score, BEST));
    }

    /** Where the word stands whole or, failing that, where the tightest of its earliest matches starts. */
    private static int firstStart(char[] text, char[] word, int from) {
        int at = from;
        for (int letter = 0; letter < word.length; at++) {
            if (at == text.length) {
                return -1;
            }
            letter += text[at] == word[letter] ? 1 : 0;
        }
        int end = at;
        for (int letter = word.length - 1; letter >= 0; ) {
            letter -= text[--at] == word[letter] ? 1 : 0;
        }
        for (int later = at + 1; end - at > word.length && later + word.length <= text.length; later++) {
            if (text[later] == word[0]
                    && text[later + 1] == word[1]
                    && Arrays.equals(text, later, later + word.length, word, 0, word.length)) {
                return later;
            }
        }
        return at;
    }

    private static int scoreFrom(Label label, char[] text, char[] word, int start, @Nullable BitSet matched) {
        int score = 0;
        int last = -1;
        for (int at = start, letter = 0; letter < word.length; at++) {
            if (text[at] == word[letter]) {
                score += label.startsWord(at) ? AT_WORD_START : 0;
                score += at >= label.lastPart() ? IN_LAST_PART : 0;
                score += letter == 0
                        ? 0
                        : at == last + 1 ? AFTER_THE_LAST : -GAP - Math.min(at - last, WIDEST_GAP_COUNTED) / 2;
                last = at;
                letter++;
                if (matched != null) {
                    matched.set(at);
                }
            }
        }
        return score;
    }
}
