package org.vireo.text.regex;

import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vireo.api.text.Chars;

/** Joni's syntax for what keeps a match from parting a character, and for case that folds one letter to one letter. */
final class WholeCharacters {
    private static final String MARK = classOf(Chars::isMark);

    /** The rest of a character whose first code point has been matched. */
    static final String REST = "(?>(?:\\x{200d}" + classOf(Chars::isPicture) + "|" + MARK + ")*)";

    static final String ANY = "(?:(?>[\\x{1f1e6}-\\x{1f1ff}]{2}|.)" + REST + ")";
    static final String ENDED = "(?!" + MARK + ")";

    /** The letters that fold to another, but that no other's case leads back to. */
    private static final String STRAYS =
            "\u00b5\u017f\u03c2\u03d0\u03d1\u03d5\u03d6\u03f0\u03f1\u03f5\u1e9b\u1e9e\u2126\u212a\u212b";

    private WholeCharacters() {}

    static String inEitherCase(int letter) {
        int folded = fold(letter);
        return IntStream.concat(
                        IntStream.of(letter, folded, Character.toUpperCase(letter), Character.toTitleCase(letter)),
                        STRAYS.chars().filter(stray -> fold(stray) == folded))
                .distinct()
                .mapToObj(Classes::literal)
                .collect(Collectors.joining("", "[", "]"));
    }

    static int fold(int letter) {
        return Character.toLowerCase(Character.toUpperCase(letter));
    }

    private static String classOf(IntPredicate test) {
        int[] bounds = Chars.ranges(test);
        StringBuilder members = new StringBuilder("[");
        for (int at = 0; at < bounds.length; at += 2) {
            members.appendCodePoint(bounds[at]).append('-').appendCodePoint(bounds[at + 1]);
        }
        return members.append(']').toString();
    }
}
