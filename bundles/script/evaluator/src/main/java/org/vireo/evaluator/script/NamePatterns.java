package org.vireo.evaluator.script;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;

/** The comma list of patterns that an autocommand is for. */
final class NamePatterns {
    private final String written;
    private final String translated;
    private @Nullable Pattern regex;

    private NamePatterns(String written, String translated) {
        this.written = written;
        this.translated = translated;
    }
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
        NamePatterns patterns = new NamePatterns(written, regex + ")");
        // Only brackets can be wrong. Any other is compiled at its first event, which spares the start.
        if (written.indexOf('[') >= 0 || written.indexOf('{') >= 0 || written.indexOf('}') >= 0) {
            patterns.regex();
        }
        return patterns;
    }

    String written() {
        return written;
    }

    private Pattern regex() {
        try {
            regex = regex == null ? Pattern.compile(translated) : regex;
            return regex;
        } catch (IllegalArgumentException e) {
            throw new EditorException("Bad file pattern: " + written);
        }
    }

    /**
     * Names are shown relative to the working directory, so a pattern with a folder in it is tried on the full one too.
     */
    boolean match(String name, Path directory) {
        return regex().matcher(name).matches()
                || (written.contains("/")
                        && !name.startsWith("/")
                        && regex().matcher(directory + "/" + name).matches());
    }
}
