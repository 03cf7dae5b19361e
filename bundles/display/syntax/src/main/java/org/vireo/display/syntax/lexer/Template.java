package org.vireo.display.syntax.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;

/**
 * A pattern that may depend on what opened its region: {@code \1} to {@code \9} stand for the opener's groups, and
 * {@code \0} for the number of bytes before it in its line.
 */
public final class Template {
    private static final int MOST_REMEMBERED = 256;

    /** Pattern source and references, turn about. */
    private final List<String> parts = new ArrayList<>();

    private final LinePattern sample;
    private final Map<String, LinePattern> made = new ConcurrentHashMap<>();

    /** Throws an {@code IllegalArgumentException} if the source is unsound, or wants more groups than there are. */
    public Template(String source, int groups) {
        int done = 0;
        for (int at = source.indexOf('\\'); at >= 0 && at + 1 < source.length(); at = source.indexOf('\\', at + 2)) {
            char next = source.charAt(at + 1);
            if (next >= '0' && next <= '9') {
                if (next - '0' > groups) {
                    throw new IllegalArgumentException("The opening pattern has no group " + next);
                }
                parts.add(source.substring(done, at));
                parts.add(String.valueOf(next));
                done = at + 2;
            }
        }
        parts.add(source.substring(done));
        sample = new LinePattern(fill(group -> group == 0 ? "1" : "(?:x)"));
    }

    /** The pattern for one opener. If {@code mirrored}, each opening bracket in a group stands for its partner. */
    LinePattern resolve(MatchResult opener, boolean mirrored) {
        if (parts.size() == 1) {
            return sample;
        }
        String source = fill(group -> {
            String text = Objects.requireNonNullElse(opener.group(group), "");
            return group == 0
                    ? String.valueOf(opener.start())
                    : "(?:" + LinePattern.quoteBytes(mirrored ? mirror(text) : text) + ")";
        });
        if (made.size() > MOST_REMEMBERED) {
            made.clear();
        }
        try {
            return made.computeIfAbsent(source, LinePattern::new);
        } catch (IllegalArgumentException e) {
            // Some patterns are sound for one column and not for another, such as x{1,\0}.
            return sample;
        }
    }

    static String mirror(String text) {
        return text.replace('(', ')').replace('[', ']').replace('{', '}').replace('<', '>');
    }

    private String fill(IntFunction<String> reference) {
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            source.append(i % 2 == 0 ? parts.get(i) : reference.apply(Integer.parseInt(parts.get(i))));
        }
        return source.toString();
    }
}
