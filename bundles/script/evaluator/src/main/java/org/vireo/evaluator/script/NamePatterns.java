package org.vireo.evaluator.script;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;

/**
 * The comma list of patterns that an autocommand is for.
 *
 * @param regex null for the commonest kind, a star and an ending: a start would spend milliseconds compiling many
 */
record NamePatterns(String written, @Nullable Pattern regex) {
    /** A pattern may match the whole name or its last parts, so that {@code Makefile} is found in any folder. */
    static NamePatterns parse(String written, Settings settings) {
        if (isEnding(written)) {
            return new NamePatterns(written, null);
        }
        StringBuilder regex = new StringBuilder("(?s)(?:.*/)?(?:");
        for (int at = 0; at < written.length(); at++) {
            char c = written.charAt(at);
            char before = at == 0 ? ',' : written.charAt(at - 1);
            regex.append(
                    switch (c) {
                        case '*' -> ".*";
                        case '?' -> ".";
                        case ',' -> "|";
                        case '{' -> "(?:";
                        case '}' -> ")";
                        case '~' ->
                            before == ',' && written.startsWith("/", at + 1)
                                    ? Pattern.quote(settings.get(OptionKeys.HOME))
                                    : "~";
                        case '^' -> before == '[' ? "^" : "\\^";
                        default -> ".\\+()$|".indexOf(c) >= 0 ? "\\" + c : String.valueOf(c);
                    });
        }
        try {
            return new NamePatterns(written, Pattern.compile(regex + ")"));
        } catch (IllegalArgumentException e) {
            throw new EditorException("Bad file pattern: " + written);
        }
    }

    private static boolean isEnding(String written) {
        boolean plain = written.startsWith("*");
        for (int at = 1; plain && at < written.length(); at++) {
            plain = "*?,{}[]/".indexOf(written.charAt(at)) < 0;
        }
        return plain;
    }

    /**
     * Names are shown relative to the working directory, so a pattern with a folder in it is tried on the full one too.
     */
    boolean match(String name, Path directory) {
        if (regex == null) {
            return name.endsWith(written.substring(1));
        }
        return regex.matcher(name).matches()
                || (written.contains("/")
                        && !name.startsWith("/")
                        && regex.matcher(directory + "/" + name).matches());
    }
}
