package org.vireo.evaluator.script;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;

/** The comma list of patterns that an autocommand is for. */
record NamePatterns(String written, Pattern regex) {
    /** A pattern may match the whole name or its last parts, so that {@code Makefile} is found in any folder. */
    static NamePatterns parse(String written, Settings settings) {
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

    /**
     * Names are shown relative to the working directory, so a pattern with a folder in it is tried on the full one too.
     */
    boolean match(String name, Path directory) {
        return regex.matcher(name).matches()
                || (written.contains("/")
                        && !name.startsWith("/")
                        && regex.matcher(directory + "/" + name).matches());
    }
}
