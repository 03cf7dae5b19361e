package org.vireo.arrange;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Chars;

/**
 * What the argument of {@code :sort} asks for.
 *
 * @param pattern picks the part of each line to sort by
 */
record SortRules(String flags, @Nullable Pattern pattern) {
    private static final String NUMERIC = "nfxob";
    private static final String FLAGS = NUMERIC + "ilru";

    /** Reads up to a comment or a {@code |}, and hands back the commands after that. */
    static SortRules read(ExCall call) {
        String written = call.argument();
        StringBuilder flags = new StringBuilder();
        Pattern pattern = null;
        for (int at = 0; at < written.length() && written.charAt(at) != '"'; at++) {
            char c = written.charAt(at);
            if (c == '|') {
                call.continueWith(written.substring(at + 1));
                break;
            } else if (FLAGS.indexOf(c) >= 0) {
                flags.append(c);
            } else if (!Chars.isBlank(c)) {
                if (pattern != null || Character.isLetter(c)) {
                    throw new EditorException("Not a flag of :sort: " + written.substring(at));
                }
                int end = call.get(Patterns.class).endOf(written, at + 1, c);
                if (end == written.length()) {
                    throw new EditorException("The pattern lacks its closing " + c);
                }
                pattern = compile(call, call.get(Patterns.class).unguard(written.substring(at + 1, end), c));
                at = end;
            }
        }
        if (flags.chars().filter(flag -> NUMERIC.indexOf(flag) >= 0).count() > 1) {
            throw new EditorException("Only one of the flags n, f, x, o and b may be given");
        }
        return new SortRules(flags.toString(), pattern);
    }

    /** The pattern does not become the last one. */
    private static Pattern compile(ExCall call, String source) {
        String chosen = !source.isEmpty()
                ? source
                : call.get(Search.class).lastSource().orElseThrow(() -> new EditorException("No previous pattern"));
        return call.get(Patterns.class).compile(chosen, Patterns.Case.NEVER_SMART);
    }

    /** Some flags with each other one that may go with them. */
    static List<String> completions(String typed) {
        if (!typed.chars().allMatch(flag -> FLAGS.indexOf(flag) >= 0)) {
            return List.of();
        }
        boolean numeric = new SortRules(typed, null).isNumeric();
        return FLAGS.chars()
                .filter(flag -> typed.indexOf(flag) < 0 && !(numeric && NUMERIC.indexOf(flag) >= 0))
                .mapToObj(flag -> typed + (char) flag)
                .toList();
    }

    boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    boolean isNumeric() {
        return flags.chars().anyMatch(flag -> NUMERIC.indexOf(flag) >= 0);
    }

    /** The base of the whole numbers to sort by. */
    int radix() {
        return has('x') ? 16 : has('o') ? 8 : has('b') ? 2 : 10;
    }
}
