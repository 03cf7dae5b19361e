package org.vireo.vi.motion;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.core.EditorException;
import org.vireo.api.search.Match;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/**
 * What may follow a search pattern: Vim's offsets, and elvis's flags {@code c i w x v n}.
 *
 * @param base {@code l} to count lines, {@code e} characters from the match's end, {@code s} from its start
 */
record SearchOffset(char base, long distance, String flags) {
    static final SearchOffset NONE = new SearchOffset('s', 0, "");

    private static final Pattern FORM = Pattern.compile("([ciwxvn]*)([esb]?)([-+]?)(\\d{0,9})\\s*");

    static SearchOffset parse(String written) {
        Matcher parts = FORM.matcher(written);
        if (!parts.matches()) {
            throw new EditorException("Bad search offset: " + written);
        }
        boolean counted = !parts.group(3).isEmpty() || !parts.group(4).isEmpty();
        long size = parts.group(4).isEmpty() ? (counted ? 1 : 0) : Long.parseLong(parts.group(4));
        char base = parts.group(2).equals("e") ? 'e' : parts.group(2).isEmpty() && counted ? 'l' : 's';
        return new SearchOffset(base, parts.group(3).equals("-") ? -size : size, parts.group(1));
    }

    Patterns.Case caseRule() {
        return flags.contains("c")
                ? Patterns.Case.EXACT
                : flags.contains("i") ? Patterns.Case.IGNORED : Patterns.Case.BY_OPTIONS;
    }

    boolean selects(boolean byDefault) {
        int balance = flags.lastIndexOf('v') - flags.lastIndexOf('n');
        return balance == 0 ? byDefault : balance > 0;
    }

    String narrow(String pattern) {
        return pattern.isEmpty()
                ? ""
                : flags.contains("x")
                        ? "^\\%(" + pattern + "\\)$"
                        : flags.contains("w") ? "\\<\\%(" + pattern + "\\)\\>" : pattern;
    }

    /** The place in a match that the distance is counted from. */
    long origin(Text text, Match match) {
        return base == 'e' && match.end() > match.start() ? Chars.previous(text, match.end()) : match.cursor();
    }

    /** Where the origin would be, for the cursor to have ended up at an offset. */
    long originOf(Text text, long offset) {
        return base == 'l' ? offset : step(text, offset, -distance);
    }

    Optional<Target> target(Text text, long origin) {
        if (base == 'l') {
            return Target.lines(Lines.move(text, origin, distance));
        }
        long offset = step(text, origin, distance);
        return base == 'e' ? Target.inclusive(offset) : Target.exclusive(offset);
    }

    private static long step(Text text, long from, long characters) {
        long at = from;
        for (long left = characters; left > 0 && at < text.length() - 1; left--) {
            at = Chars.next(text, at);
            at += text.byteAt(at) == '\n' && !Lines.isEmpty(text, at) && at < text.length() - 1 ? 1 : 0;
        }
        for (long left = characters; left < 0 && at > 0; left++) {
            at = Lines.onCharacter(text, at - 1);
        }
        return at;
    }
}
