package org.vireo.evaluator.expr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Options;
import org.vireo.api.text.Chars;

/** Parses the normal syntax. A missing operand is empty, which is how {@code -8} and {@code s[/,1]} work. */
final class ExpressionParser {
    private static final int DEEPEST = 100;
    private static final int CHOICE = Operator.CHOICE;
    private final Options options;
    private final String source;
    private int at;
    private int depth;

    ExpressionParser(Options options, String source, int from) {
        this.options = options;
        this.source = source;
        at = from;
    }

    static Expression parse(Options options, String source) {
        ExpressionParser parser = new ExpressionParser(options, source, 0);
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

    /** Takes the operators of a level and of those that bind tighter. */
    private Expression level(int level) {
        Expression result = level <= CHOICE ? choice() : unary();
        for (Operator operator = nextOperator(); operator != null && operator.level >= level; ) {
            int own = operator.level;
            List<Expression.Link> links = new ArrayList<>();
            for (; operator != null && operator.level == own; operator = nextOperator()) {
                at += operator.symbol.length();
                links.add(new Expression.Link(operator, level(own + 1)));
            }
            result = chain(result, links);
        }
        return result;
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
                    : chain(result, List.of(new Expression.Link(Operator.COLON, second)));
        }
        return result;
    }

    private @Nullable Operator nextOperator() {
        skipBlanks();
        Operator operator = Operator.at(source, at);
        return operator == Operator.SUBSCRIPT ? null : operator;
    }

    private Expression unary() {
        StringBuilder signs = new StringBuilder();
        while (signs.length() < DEEPEST && ((sees("!") && !sees("!=")) || sees("~"))) {
            signs.append(source.charAt(at++));
        }
        Expression first = postfix();
        List<Expression.Link> links = new ArrayList<>();
        while (seesOperand()) {
            links.add(new Expression.Link(Operator.BESIDE, postfix()));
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
                    Operator.SUBSCRIPT, source.charAt(at++) == '[' ? enclosed(']') : new Expression.Literal(word())));
        }
        return chain(operand, links);
    }

    private Expression operand() {
        if (Chars.isWord(peek(0))) {
            return named(word());
        }
        return switch (source.charAt(at++)) {
            case '(' -> enclosed(')');
            case '$' -> new Expression.Dollar(word());
            case '"' -> new Expression.Literal(quoted('"'));
            case '\'' -> new Expression.Literal(Integer.toString((quoted('\'') + "\0").codePointAt(0)));
            default -> new Expression.Literal(at < source.length() ? String.valueOf(source.charAt(at++)) : "\\");
        };
    }

    private Expression named(String word) {
        if (Character.isDigit(word.charAt(0))) {
            try {
                return new Expression.Literal(Values.of(Long.decode(word)));
            } catch (NumberFormatException e) {
                throw new EditorException("Not a number: " + word);
            }
        }
        if (peek(0) != '(') {
            return word.equals("_") ? new Expression.CurrentLine() : new Expression.Stored(options.variable(word));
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
        skipBlanks();
        return (Chars.isWord(peek(0)) || "($\"'\\".indexOf(peek(0)) >= 0);
    }

    private void skipBlanks() {
        while (Chars.isBlank(peek(0))) {
            at++;
        }
    }

    private boolean sees(String text) {
        skipBlanks();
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
        Expression.Link rest = null;
        for (int index = links.size() - 1; index >= 0; index--) {
            rest = new Expression.Link(
                    links.get(index).operator(), links.get(index).operand(), rest);
        }
        return rest == null ? first : new Expression.Chain(first, rest);
    }
}
