package org.vireo.text.editing;

import java.util.List;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;

/**
 * The brackets that {@code %} moves between: elvis's {@code matchchar}, which all buffers share, with what Vim's
 * {@code matchpairs} adds to the usual pairs or takes from them in one buffer.
 */
final class BracketPairs {
    static final String USUAL = "(:),{:},[:]";

    private BracketPairs() {}

    /** Each opener, and then its closer. */
    static int[] of(Settings settings) {
        String shared = settings.get(OptionKeys.MATCHCHAR);
        String own = settings.string("matchpairs");
        if (own.equals(USUAL)) {
            return shared.codePoints().toArray();
        }
        for (String pair : List.of("()", "{}", "[]")) {
            shared = shared.replace(pair, "");
        }
        return (parse(own) + shared).codePoints().toArray();
    }

    /** The pairs in a value of {@code matchpairs}, with nothing between them. */
    static String parse(String value) {
        int[] written = value.codePoints().toArray();
        StringBuilder pairs = new StringBuilder();
        for (int at = 0; at < written.length; at += 4) {
            if (at + 2 >= written.length
                    || written[at + 1] != ':'
                    || (at + 3 < written.length && written[at + 3] != ',')) {
                throw new EditorException("must be a comma list of pairs such as <:>");
            }
            pairs.appendCodePoint(written[at]).appendCodePoint(written[at + 2]);
        }
        return pairs.toString();
    }

    /** A character's place among pairs; -1 if it is in none. */
    static int indexOf(int[] pairs, int codePoint) {
        for (int index = 0; index < pairs.length; index++) {
            if (pairs[index] == codePoint && (index ^ 1) < pairs.length) {
                return index;
            }
        }
        return -1;
    }
}
