package org.vireo.diff;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;

/** The option {@code diffopt}, parsed. */
record Rules(Set<String> flags, long context) {
    static final String USUAL = "filler,closeoff";

    private static final List<String> FLAGS = List.of(
            "filler",
            "icase",
            "iwhite",
            "iwhiteall",
            "iwhiteeol",
            "iblank",
            "indent-heuristic",
            "algorithm:myers",
            "algorithm:minimal",
            "algorithm:patience",
            "algorithm:histogram",
            "hiddenoff",
            "horizontal",
            "vertical",
            "closeoff",
            "internal");
    private static final String CONTEXT = "context:";
    private static final int USUAL_CONTEXT = 6;

    static Rules parse(String written) {
        Set<String> flags = new HashSet<>();
        long context = USUAL_CONTEXT;
        for (String item : written.split(",", -1)) {
            if (item.matches(CONTEXT + "\\d{1,12}")) {
                // Filler stands above a line, so that line cannot be in a fold.
                context = Math.max(1, Long.parseLong(item.substring(CONTEXT.length())));
            } else if (FLAGS.contains(item)) {
                flags.add(item);
            } else if (!item.isEmpty()) {
                throw new EditorException("has no " + item + ": see :help diffopt");
            }
        }
        return new Rules(flags, context);
    }

    boolean has(String flag) {
        return flags.contains(flag);
    }

    /** Whether lines that each text has just once are matched first. */
    boolean isPatient() {
        return has("algorithm:patience") || has("algorithm:histogram");
    }

    /** Whether lines are the same only if their bytes are. */
    boolean isExact() {
        return !(has("icase") || has("iwhite") || has("iwhiteall") || has("iwhiteeol"));
    }

    /** A line, or a word, without the differences that do not count. */
    String normalize(String text, boolean endsLine) {
        boolean drop = has("iwhiteall");
        boolean squeeze = has("iwhite");
        int end = text.length();
        while (endsLine && (squeeze || has("iwhiteeol")) && end > 0 && isWhite(text.charAt(end - 1))) {
            end--;
        }
        StringBuilder kept = new StringBuilder(end);
        for (int at = 0; at < end; at++) {
            if (!(drop || squeeze) || !isWhite(text.charAt(at))) {
                kept.append(text.charAt(at));
            } else if (!drop && (at == 0 || !isWhite(text.charAt(at - 1)))) {
                kept.append(' ');
            }
        }
        return has("icase") ? kept.toString().toLowerCase(Locale.ROOT) : kept.toString();
    }

    static boolean isWhite(int character) {
        return Chars.isBlank(character) || character == '\r';
    }
}
