package org.vireo.display.syntax.description;

import static org.vireo.display.syntax.description.RuleBook.require;
import static org.vireo.display.syntax.lexer.LinePattern.quote;

import java.util.ArrayList;
import java.util.List;
import org.vireo.display.syntax.lexer.Vocabulary;

/**
 * Turns elvis's directives for strings, comments and the like into tokens and regions. That waits for the end of the
 * description, since a {@code backslash} line applies also to the strings before it.
 */
final class Delimiters {
    private final RuleBook rules;
    private final Vocabulary vocabulary;
    private final List<Runnable> deferred = new ArrayList<>();
    private String escape = "\\";
    private String newlines = "backslash";
    private String includedName = "";

    /** Two marks, which are often the same. */
    private record Pair(String open, String close) {}

    Delimiters(RuleBook rules, Vocabulary vocabulary) {
        this.rules = rules;
        this.vocabulary = vocabulary;
    }

    /** Takes a line if it is of this kind, and returns whether it was. It has at least one value. */
    boolean accept(Line line, List<String> values) {
        String first = values.get(0);
        switch (line.directive()) {
            case "backslash" -> {
                require(
                        first.equals("none") || (first.length() == 1 && first.charAt(0) < 0x80),
                        "backslash takes one character, or none");
                escape = first.equals("none") ? "" : first;
            }
            case "strnewline" -> {
                require(
                        List.of("backslash", "allowed", "indent", "empty").contains(first),
                        "strnewline takes backslash, allowed, indent or empty");
                newlines = first;
            }
            case "prepquote" ->
                includedName = pair(values).open() + ".*?" + pair(values).close();
            case "comment" -> deferred.add(() -> addComment(values, line));
            case "string" -> deferred.add(() -> addString(pair(values), line));
            case "character" ->
                deferred.add(() -> addLiteral(
                        line, "char", pair(values).open(), pair(values).close(), "oneline"));
            case "regexp" -> deferred.add(() -> addPatterns("([" + quote(String.join("", values)) + "])", line));
            case "preprocessor" -> deferred.add(() -> addDirectives(quote(first), line));
            case "documentation" -> deferred.add(() -> addDocumentation(first, line));
            case "operator" -> {
                require(values.size() > 1, "operator takes a word and some marks");
                String name = quote(first) + "\\s*[" + quote(values.get(1)) + "]+";
                deferred.add(() -> rules.addToken(List.of("function", name), line));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Adds the rules, after those of the main context that were written out. */
    void finish() {
        for (Runnable addition : deferred) {
            rules.open(RuleBook.MAIN);
            addition.run();
        }
    }

    private void addComment(List<String> marks, Line line) {
        // A second mark that is tied to a column cannot be meant as a closer.
        if (marks.size() == 2 && !vocabulary.isAnchored(marks.get(1))) {
            rules.addRegion(List.of("comment", quote(marks.get(0)), quote(marks.get(1))), line);
        } else {
            marks.forEach(mark -> vocabulary.keyword(mark).makeComment());
        }
    }

    private void addString(Pair quotes, Line line) {
        switch (newlines) {
            case "backslash" -> addLiteral(line, "string", quotes.open(), quotes.close(), "oneline");
            case "indent" -> addLiteral(line, "string", quotes.open(), quotes.close() + "|^(?=\\s)");
            case "empty" -> addLiteral(line, "string", quotes.open(), quotes.close() + "|^$");
            default -> addLiteral(line, "string", quotes.open(), quotes.close());
        }
    }

    private void addPatterns(String delimiter, Line line) {
        addLiteral(line, "regexp", delimiter, "\\1", "oneline", "operand");
        addLiteral(line, "regexp", delimiter, "(?=\\1)", "oneline", "substitution", "then= replacement");
        rules.open(" replacement");
        addLiteral(line, "regsub", delimiter, "\\1", "oneline");
    }

    private void addDirectives(String mark, Line line) {
        String directive = "^\\s*(" + mark + "\\s*\\w*)";
        if (includedName.isEmpty()) {
            rules.addToken(List.of("prep", directive), line);
        } else {
            rules.addToken(List.of("prep,prepquote", directive + "(?:\\s*(" + includedName + "))?"), line);
        }
    }

    private void addDocumentation(String end, Line line) {
        String markup = "^" + quote(end.substring(0, 1)) + ".*";
        String last = "^" + quote(end) + ".*";
        rules.addToken(List.of("docmarkup", last), line);
        rules.addRegion(List.of("doc", markup, last, "edge=docmarkup", "inside= documentation"), line);
        rules.open(" documentation");
        rules.addToken(List.of("docmarkup", markup), line);
        rules.addToken(List.of("docindent", "^\\s.*"), line);
    }

    private void addLiteral(Line line, String... region) {
        List<String> values = new ArrayList<>(List.of(region));
        if (!escape.isEmpty()) {
            values.add("escape=" + escape);
        }
        rules.addRegion(values, line);
    }

    /** Reads one mark, or two with or without a blank between, as patterns. */
    private static Pair pair(List<String> values) {
        String open = values.get(0);
        if (values.size() == 1 && open.codePointCount(0, open.length()) == 2) {
            int second = open.offsetByCodePoints(0, 1);
            return new Pair(quote(open.substring(0, second)), quote(open.substring(second)));
        }
        return new Pair(quote(open), quote(values.get(Math.min(1, values.size() - 1))));
    }
}
