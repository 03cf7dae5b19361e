package org.vireo.tags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.vireo.api.core.EditorException;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Text;

/**
 * One line of a tags file.
 *
 * @param address line numbers or searches, with semicolons between. It is never run as a command: a tags file may come
 *     with any download.
 * @param attributes the fields that follow the address, by name
 */
record Tag(String name, Path file, String address, Map<String, String> attributes) {
    private static final int MOST_DIGITS = 17;
    private static final java.util.regex.Pattern ESCAPE =
            java.util.regex.Pattern.compile("\\\\(?:x([0-7]\\p{XDigit})|[\\\\trnabvf])");
    private static final List<String> SCOPES =
            List.of("class", "struct", "union", "enum", "interface", "namespace", "module", "implementation");

    static Optional<Tag> parse(String line, Function<String, Path> files) {
        String[] fields = line.split("\t", 3);
        if (fields.length < 3 || line.startsWith("!_") || fields[1].indexOf(0) >= 0) {
            return Optional.empty();
        }
        String address = String.join(";", steps(fields[2]));
        Map<String, String> attributes = new HashMap<>();
        String[] extras = fields[2].substring(address.length()).split("\t", -1);
        for (int index = 1; index < extras.length; index++) {
            int colon = extras[index].indexOf(':');
            attributes.put(
                    colon < 0 ? "kind" : extras[index].substring(0, colon),
                    unescape(extras[index].substring(colon + 1)));
        }
        return Optional.of(new Tag(fields[0], files.apply(fields[1]), address, attributes));
    }

    /** The value of a field, the three that have no name in the file included. */
    Optional<String> attribute(String key) {
        return switch (key) {
            case "tagname" -> Optional.of(name);
            case "tagfile" -> Optional.of(file.toString());
            case "tagaddress" -> Optional.of(address);
            case "file" -> Optional.ofNullable(attributes.get(key)).map(own -> own.isEmpty() ? file.toString() : own);
            default -> Optional.ofNullable(attributes.get(key));
        };
    }

    /** Whether a field has a value. A file may be given by any tail of its path, and an empty value fits all. */
    boolean has(String key, String wanted) {
        boolean isFile = key.equals("file") || key.equals("tagfile");
        return attribute(key)
                .filter(value -> wanted.isEmpty()
                        || value.equals(wanted)
                        || (isFile && (value.endsWith("/" + wanted) || wanted.endsWith("/" + value))))
                .isPresent();
    }

    /** Whether it belongs to a class or the like, whose name is given with dots and may lack its outer parts. */
    boolean isWithin(String scope) {
        return SCOPES.stream()
                .flatMap(kind -> attribute(kind).stream())
                .anyMatch(own -> ("." + own.replace("::", ".")).endsWith("." + scope));
    }

    boolean isStatic() {
        return attributes.containsKey("file");
    }

    /** The line that it searches for; empty if it has only a number. */
    Optional<String> quotedLine() {
        List<String> steps = steps(address);
        return steps.isEmpty() || isNumber(steps.get(steps.size() - 1))
                ? Optional.empty()
                : Optional.of(Quotation.of(steps.get(steps.size() - 1)).literal());
    }

    /** The line that it searches for, or its line number. */
    String summary() {
        return quotedLine().orElse(address).strip();
    }

    /** Where the definition is. If its line has changed, the first use of the name will do. */
    long locate(Text text, Patterns patterns) {
        if (steps(address).isEmpty()) {
            throw new EditorException("The tag " + name + " has no line number or search");
        }
        return find(text, patterns)
                .or(() -> patterns.compile("\\<" + patterns.quote(name) + "\\>", Patterns.Case.EXACT)
                        .matcher(text)
                        .first(0, text.length())
                        .map(Match::start))
                .orElseThrow(() -> new EditorException("The tag " + name + " is no longer in its file"));
    }

    /** Where the address leads, if anywhere. Each step goes on from the one before. */
    Optional<Long> find(Text text, Patterns patterns) {
        Optional<Long> found = Optional.empty();
        for (String step : steps(address)) {
            if (isNumber(step)) {
                found = Optional.of(text.startOfLine(Long.parseLong(step)));
                continue;
            }
            Pattern.Matcher exact = patterns.compile(Quotation.of(step).pattern(patterns), Patterns.Case.EXACT)
                    .matcher(text);
            String line = attributes.getOrDefault("line", "");
            found = (found.isEmpty() && line.matches("\\d{1,17}")
                            ? nearest(exact, text, Long.parseLong(line))
                            : step.startsWith("/")
                                    ? exact.first(found.orElse(0L), text.length())
                                    : exact.last(0, found.orElse(text.length())))
                    .map(Match::start);
            if (found.isEmpty()) {
                break;
            }
        }
        return found;
    }

    /** The numbers and searches that some text starts with. */
    private static List<String> steps(String text) {
        List<String> steps = new ArrayList<>();
        for (int at = 0, end = stepEnd(text, 0); end > at; at = end + 1, end = stepEnd(text, at)) {
            steps.add(text.substring(at, end));
            if (!text.startsWith(";", end)) {
                break;
            }
        }
        return steps;
    }

    private static int stepEnd(String text, int from) {
        int at = from;
        if (text.startsWith("/", from) || text.startsWith("?", from)) {
            for (at++; at < text.length() && text.charAt(at) != text.charAt(from); ) {
                at += text.charAt(at) == '\\' ? 2 : 1;
            }
            return Math.min(at + 1, text.length());
        }
        while (at < text.length() && at - from < MOST_DIGITS && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    private static boolean isNumber(String step) {
        return Character.isDigit(step.charAt(0));
    }

    static String unescape(String value) {
        if (value.indexOf('\\') < 0) {
            return value;
        }
        return ESCAPE.matcher(value)
                .replaceAll(escape -> Matcher.quoteReplacement(String.valueOf(
                        escape.group(1) != null
                                ? (char) Integer.parseInt(escape.group(1), 16)
                                : "\\\t\r\n\007\b\013\f"
                                        .charAt("\\trnabvf"
                                                .indexOf(escape.group().charAt(1))))));
    }

    /** Of several lines that fit, the field {@code line} tells which is meant, even if they have moved a little. */
    private Optional<Match> nearest(Pattern.Matcher matcher, Text text, long number) {
        long line = text.startOfLine(number);
        return Stream.concat(matcher.first(line, text.length()).stream(), matcher.last(0, line).stream())
                .min(Comparator.comparingLong(match -> Math.abs(text.lineOf(match.start()) - number)));
    }

    /** Ctags writes the line as it is, but for its anchors and a backslash before backslashes and the delimiter. */
    private record Quotation(boolean fromStart, String literal, boolean toEnd) {
        static Quotation of(String search) {
            boolean anchored = search.startsWith("^", 1);
            StringBuilder literal = new StringBuilder();
            boolean toEnd = false;
            for (int at = anchored ? 2 : 1; at < search.length() && search.charAt(at) != search.charAt(0); at++) {
                toEnd = search.charAt(at) == '$';
                literal.append(search.charAt(search.charAt(at) == '\\' && at + 1 < search.length() ? ++at : at));
            }
            return new Quotation(anchored, literal.substring(0, literal.length() - (toEnd ? 1 : 0)), toEnd);
        }

        String pattern(Patterns patterns) {
            return (fromStart ? "^" : "") + patterns.quote(literal) + (toEnd ? "$" : "");
        }
    }
}
