package org.vireo.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;

/** Parses the normal syntax. A missing operand is empty, which is how {@code -8} and {@code s[/,1]} work. */
final class ExpressionParser {
    private static final int DEEPEST = 100;
    /** Loosest first. */
    private static final List<List<String>> LEVELS = Stream.of(
                    ", ;", "... ..", "?", "||", "&&", "|", "^", "&", "== != =", "<= >= < >", "<< >>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ", -1)))
            .toList();

    private static final int CHOICE = 2;
    private static final List<String> DOUBLED = List.of("||", "&&", "<<", ">>");

    private final String source;
    private int at;
    private int depth;

    ExpressionParser(String source, int from) {
        this.source = source;
        at = from;
    }

    static Expression parse(String source) {
        ExpressionParser parser = new ExpressionParser(source, 0);
        Expression whole = parser.level(0);
        if (parser.at < source.length()) {
            throw new EditorException("Unexpected " + source.substring(parser.at) + " in an expression");
        }
        return whole;
    }

    /** Parses up to a closing bracket, and takes it. */
    Expression enclosed(char closer) {
        if (++depth > DEEPEST) {
            throw new EditorException("An expression is nested more than " + DEEPEST + " deep");
        }
        Expression inner = level(0);
        if (!accept(String.valueOf(closer))) {
            throw new EditorException("Missing " + closer + " in an expression");
        }
        depth--;
        return inner;
    }

    int position() {
        return at;
    }

    private Expression level(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        if (level == CHOICE) {
            return choice();
        }
        Expression first = level(level + 1);
        List<Expression.Link> links = new ArrayList<>();
        for (String operator = operator(level); operator != null; operator = operator(level)) {
            links.add(new Expression.Link(operator, level(level + 1)));
        }
        return chain(first, links);
    }

    private Expression choice() {
        Expression result = level(CHOICE + 1);
        for (int nested = 0; sees("?") || sees(":"); nested++) {
            if (nested == DEEPEST) {
                throw new EditorException("An expression has too many ? and : in a row");
            }
            boolean asks = source.charAt(at++) == '?';
            Expression second = level(CHOICE + 1);
            result = asks
                    ? new Expression.Choice(result, second, accept(":") ? level(CHOICE + 1) : Expression.NOTHING)
                    : chain(result, List.of(new Expression.Link(":", second)));
        }
        return result;
    }

    private @Nullable String operator(int level) {
        for (String operator : LEVELS.get(level)) {
            boolean halfOfAnother =
                    operator.length() == 1 && DOUBLED.contains(operator + operator) && sees(operator + operator);
            if (!halfOfAnother && accept(operator)) {
                return operator;
            }
        }
        return null;
    }

    private Expression unary() {
        StringBuilder signs = new StringBuilder();
        while (signs.length() < DEEPEST && ((sees("!") && !sees("!=")) || sees("~"))) {
            signs.append(source.charAt(at++));
        }
        Expression first = postfix();
        List<Expression.Link> links = new ArrayList<>();
        while (seesOperand()) {
            links.add(new Expression.Link(" ", postfix()));
        }
        Expression result = chain(first, links);
        for (int index = signs.length() - 1; index >= 0; index--) {
            result = new Expression.Unary(signs.charAt(index), result);
        }
        return result;
    }

    private Expression postfix() {
        Expression operand = seesOperand() ? operand() : Expression.NOTHING;
        List<Expression.Link> links = new ArrayList<>();
        while (peek(0) == '[' || (peek(0) == '.' && Character.isLetter(peek(1)))) {
            links.add(new Expression.Link(
                    "[", source.charAt(at++) == '[' ? enclosed(']') : new Expression.Literal(word())));
        }
        return chain(operand, links);
    }

    private Expression operand() {
        if (Chars.isWord(peek(0))) {
            return named(word());
        }
        return switch (source.charAt(at++)) {
            case '(' -> enclosed(')');
            case '$' -> new Expression.Name(word(), true);
            case '"' -> new Expression.Literal(quoted('"'));
            case '\'' -> new Expression.Literal(Integer.toString((quoted('\'') + "\0").codePointAt(0)));
            default -> new Expression.Literal(at < source.length() ? String.valueOf(source.charAt(at++)) : "\\");
        };
    }

    private Expression named(String word) {
        if (Character.isDigit(word.charAt(0))) {
            try {
                return new Expression.Literal(Long.decode(word).toString());
            } catch (NumberFormatException e) {
                throw new EditorException("Not a number: " + word);
            }
        }
        if (peek(0) != '(') {
            return new Expression.Name(word, false);
        }
        int patternEnd = peek(1) == '/' ? source.indexOf("/)", at + 2) : -1;
        int start = at + 1;
        at = patternEnd < 0 ? start : patternEnd + 2;
        return new Expression.Call(
                word, patternEnd < 0 ? enclosed(')') : new Expression.Literal(source.substring(start, patternEnd)));
    }

    private String quoted(char quote) {
        StringBuilder text = new StringBuilder();
        while (peek(0) != quote) {
            if (at >= source.length()) {
                throw new EditorException("Missing " + quote + " in an expression");
            }
            int escape = peek(0) == '\\' ? "0bEfnrt\\\"'".indexOf(peek(1)) : -1;
            text.append(escape < 0 ? peek(0) : "\0\b\033\f\n\r\t\\\"'".charAt(escape));
            at += escape < 0 ? 1 : 2;
        }
        at++;
        return text.toString();
    }

    private String word() {
        int start = at;
        while (Chars.isWord(peek(0))) {
            at++;
        }
        return source.substring(start, at);
    }

    private boolean seesOperand() {
        return sees("") && (Chars.isWord(peek(0)) || "($\"'\\".indexOf(peek(0)) >= 0);
    }

    private boolean sees(String text) {
        while (Chars.isBlank(peek(0))) {
            at++;
        }
        return source.startsWith(text, at);
    }

    private boolean accept(String text) {
        boolean found = sees(text);
        at += found ? text.length() : 0;
        return found;
    }

    private char peek(int ahead) {
        return at + ahead < source.length() ? source.charAt(at + ahead) : '\n';
    }

    private static Expression chain(Expression first, List<Expression.Link> links) {
        return links.isEmpty() ? first : new Expression.Chain(first, links);
    }
}
