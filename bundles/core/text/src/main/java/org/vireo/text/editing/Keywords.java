package org.vireo.text.editing;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;

/**
 * The characters of words, as {@code iskeyword} lists them: characters, codes and ranges of either, with commas
 * between. An {@code @} is every letter, and a leading {@code ^} takes a part out. Beyond Latin-1, letters and digits
 * always count.
 */
final class Keywords {
    static final String USUAL = "@,48-57,_,192-255";

    private static final int LISTED = 0x100;

    private final BitSet members = new BitSet(LISTED);

    Keywords(String list) {
        if (list.equals(USUAL)) {
            for (int c = 0; c < LISTED; c++) {
                members.set(c, Chars.isWord(c));
            }
            return;
        }
        Matcher part = Pattern.compile("(\\^)?(\\d{1,3}|\\D)(?:-(\\d{1,3}|\\D))?(?:,|$)")
                .matcher(list);
        for (int at = 0; at < list.length(); at = part.end()) {
            if (!part.region(at, list.length()).lookingAt()) {
                throw new EditorException("has a bad part: " + list.substring(at));
            }
            take(part.group(2), part.group(3), part.group(1) == null);
        }
    }

    boolean has(int codePoint) {
        return (codePoint >= 0 && codePoint < LISTED) ? members.get(codePoint) : Chars.isWord(codePoint);
    }

    private void take(String first, @Nullable String last, boolean wanted) {
        if (first.equals("@") && last == null) {
            IntStream.range(0, LISTED).filter(Character::isLetter).forEach(c -> members.set(c, wanted));
            return;
        }
        int from = code(first);
        int to = last == null ? from : code(last);
        if (from > to || to >= LISTED) {
            throw new EditorException("needs codes up to 255, and ranges that rise");
        }
        members.set(from, to + 1, wanted);
        members.clear('\n');
    }

    private static int code(String written) {
        return written.charAt(0) >= '0' && written.charAt(0) <= '9' ? Integer.parseInt(written) : written.charAt(0);
    }
}
