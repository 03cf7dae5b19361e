package org.vireo.tags;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.vireo.api.core.EditorException;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Text;

/**
 * One line of a tags file.
 *
 * @param address a line number or a search. It is never run as a command: a tags file may come with any download.
 */
record Tag(String name, Path file, String address) {
    static Optional<Tag> parse(String line, Function<String, Path> files) {
        String[] fields = line.split("\t", 3);
        return fields.length < 3 || line.startsWith("!_")
                ? Optional.empty()
                : Optional.of(new Tag(fields[0], files.apply(fields[1]), fields[2]));
    }

    /** The line that it searches for, or its line number. */
    String summary() {
        return address.replaceFirst(";\"(\t.*)?$", "").replaceAll("^[/?]\\^?\\s*|\\$?[/?]$", "");
    }

    /** Where the definition is. If its line has changed, the first use of the name will do. */
    long locate(Text text, Patterns patterns) {
        if (!address.matches("(?s)[\\d/?].*")) {
            throw new EditorException("The tag " + name + " has no line number or search");
        }
        return find(text, patterns)
                .or(() -> patterns.compile("\\<" + patterns.quote(name) + "\\>", Patterns.Case.EXACT)
                        .matcher(text)
                        .first(0, text.length())
                        .map(Match::start))
                .orElseThrow(() -> new EditorException("The tag " + name + " is no longer in its file"));
    }

    /** Where the address leads, if anywhere. */
    Optional<Long> find(Text text, Patterns patterns) {
        String digits = address.replaceFirst("\\D.*", "");
        if (!digits.isEmpty() && digits.length() < 18) {
            return Optional.of(text.startOfLine(Long.parseLong(digits)));
        }
        if (!address.startsWith("/") && !address.startsWith("?")) {
            return Optional.empty();
        }
        Pattern.Matcher exact =
                patterns.compile(pattern(patterns), Patterns.Case.EXACT).matcher(text);
        return (address.startsWith("/") ? exact.first(0, text.length()) : exact.last(0, text.length()))
                .map(Match::start);
    }

    /** Ctags writes the line as it is, but for its anchors and a backslash before backslashes and the delimiter. */
    private String pattern(Patterns patterns) {
        boolean anchored = address.startsWith("^", 1);
        StringBuilder literal = new StringBuilder();
        boolean toEnd = false;
        for (int at = anchored ? 2 : 1; at < address.length() && address.charAt(at) != address.charAt(0); at++) {
            toEnd = address.charAt(at) == '$';
            literal.append(address.charAt(address.charAt(at) == '\\' && at + 1 < address.length() ? ++at : at));
        }
        return (anchored ? "^" : "")
                + patterns.quote(literal.substring(0, literal.length() - (toEnd ? 1 : 0)))
                + (toEnd ? "$" : "");
    }
}
