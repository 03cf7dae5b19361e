package org.vireo.spell;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the words that are a slip or two of the fingers away from a misspelling. */
final class Suggestions {
    private static final int MOST = 12;

    /** A shorter word is two slips away from too many others. */
    private static final int SHORTEST_WITH_TWO_SLIPS = 7;

    /** The costs of slips, by how common they are. Any two cost more than any one. */
    private static final int SWAPPED = 10;

    private static final int DOUBLED = 11;
    private static final int LEFT_OUT = 12;
    private static final int EXTRA = 13;
    private static final int WRONG = 14;

    private record Scored(String word, int cost) {}

    private Suggestions() {}

    /** The nearest first. Two slips count only if no word is within one. */
    static List<String> nearest(String typed, Stream<String> candidates) {
        String lower = Spellings.lower(typed);
        int slips = typed.length() < SHORTEST_WITH_TWO_SLIPS ? 1 : 2;
        long letters = lettersOf(lower);
        List<Scored> near = candidates
                .filter(word -> Math.abs(word.length() - typed.length()) <= slips
                        && Long.bitCount(lettersOf(word) ^ letters) <= 2 * slips)
                .map(word -> new Scored(word, cost(lower, Spellings.lower(word))))
                .filter(scored -> scored.cost() <= slips * WRONG)
                .sorted(Comparator.comparingInt(Scored::cost)
                        .thenComparing(scored -> startsUpper(scored.word()) != startsUpper(typed))
                        .thenComparing(scored -> !Spellings.lower(scored.word()).startsWith(lower.substring(0, 1)))
                        .thenComparing(Scored::word))
                .toList();
        return near.stream()
                .filter(scored -> scored.cost() <= WRONG || near.get(0).cost() > WRONG)
                .map(Scored::word)
                .distinct()
                .limit(MOST)
                .toList();
    }

    /** A word in lower case, with the capitals of what was typed. */
    static String casedLike(String typed, String word) {
        if (!startsUpper(typed) || !word.equals(Spellings.lower(word))) {
            return word;
        }
        int end = typed.equals(typed.toUpperCase(Locale.ROOT)) ? word.length() : word.offsetByCodePoints(0, 1);
        return word.substring(0, end).toUpperCase(Locale.ROOT) + word.substring(end);
    }

    private static boolean startsUpper(String word) {
        return Character.isUpperCase(word.codePointAt(0));
    }

    /** A bit for each letter. A slip changes at most two, which rules out nearly every word at once. */
    private static long lettersOf(String word) {
        long bits = 0;
        for (int at = 0; at < word.length(); at++) {
            bits |= 1L << (Character.toLowerCase(word.charAt(at)) % Long.SIZE);
        }
        return bits;
    }

    /** The weighted edit distance, with swaps of neighbours. */
    private static int cost(String typed, String word) {
        int[][] costs = new int[typed.length() + 1][word.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = i == 0 ? 1 : 0; j <= word.length(); j++) {
                int best = Integer.MAX_VALUE;
                if (i > 0) {
                    best = costs[i - 1][j] + (repeats(typed, i) ? DOUBLED : EXTRA);
                }
                if (j > 0) {
                    best = Math.min(best, costs[i][j - 1] + (repeats(word, j) ? DOUBLED : LEFT_OUT));
                }
                if (i > 0 && j > 0) {
                    best = Math.min(
                            best, costs[i - 1][j - 1] + (typed.charAt(i - 1) == word.charAt(j - 1) ? 0 : WRONG));
                }
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == word.charAt(j - 2)
                        && typed.charAt(i - 2) == word.charAt(j - 1)) {
                    best = Math.min(best, costs[i - 2][j - 2] + SWAPPED);
                }
                costs[i][j] = best;
            }
        }
        return costs[typed.length()][word.length()];
    }

    private static boolean repeats(String word, int length) {
        return length > 1 && word.charAt(length - 1) == word.charAt(length - 2);
    }
}
