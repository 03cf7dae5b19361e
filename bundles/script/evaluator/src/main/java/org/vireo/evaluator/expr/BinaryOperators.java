package org.vireo.evaluator.expr;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.expr.Expressions;

/** What each operator does to numbers, and to other strings. */
record BinaryOperators(Expressions expressions) {
    Object apply(Operator operator, Object left, Object right) {
        long first = Values.parse(left);
        long second = first == Values.NO_NUMBER ? first : Values.parse(right);
        Object result = second == Values.NO_NUMBER ? null : onNumbers(operator, first, second);
        return result == null ? onStrings(operator, left.toString(), right.toString()) : result;
    }

    /** Null if the operator treats numbers as it does other strings. */
    private @Nullable Object onNumbers(Operator operator, long left, long right) {
        return switch (operator) {
            case TIMES -> Values.of(left * right);
            case DIVIDE -> Values.of(left / divisor(right));
            case REMAINDER -> Values.of(left % divisor(right));
            case PLUS -> Values.of(left + right);
            case MINUS -> Values.of(left - right);
            case LEFT -> Values.of(left << right);
            case RIGHT -> Values.of(left >> right);
            case INTERSECTION -> Values.of(left & right);
            case DIFFERENCE -> Values.of(left ^ right);
            case UNION -> Values.of(left | right);
            default -> compared(operator, Long.compare(left, right));
        };
    }

    /** Null if the operator is no comparison. */
    private @Nullable String compared(Operator operator, int order) {
        return switch (operator) {
            case EQUAL, SAME -> expressions.truth(order == 0);
            case UNEQUAL -> expressions.truth(order != 0);
            case LESS -> expressions.truth(order < 0);
            case AT_MOST -> expressions.truth(order <= 0);
            case GREATER -> expressions.truth(order > 0);
            case AT_LEAST -> expressions.truth(order >= 0);
            default -> null;
        };
    }

    private static long divisor(long number) {
        if (number == 0) {
            throw new EditorException("Division by zero");
        }
        return number;
    }

    private String onStrings(Operator operator, String left, String right) {
        Values.length((double) left.length() + right.length());
        return switch (operator) {
            case BESIDE ->
                left.isEmpty() || right.isEmpty() || left.endsWith(" ") || right.startsWith(" ")
                        ? left + right
                        : left + " " + right;
            case SUBSCRIPT -> new Subscript(left, right).get(expressions);
            case JOIN -> left + right;
            case COMMA, COLON, PLUS, MINUS, REMAINDER -> left + operator.symbol + right;
            case RANGE, ELLIPSIS -> range(left, right);
            case AND -> expressions.isTrue(left) ? right : left;
            case OR -> expressions.isTrue(left) ? left : right;
            case TIMES ->
                left.isEmpty()
                        ? ""
                        : left.repeat(Values.length((double) Values.number(right) * left.length()) / left.length());
            case DIVIDE -> right.startsWith("/") ? right : left + (left.endsWith("/") ? "" : "/") + right;
            case LEFT, RIGHT -> fitted(left, Values.length((double) Values.number(right)), operator == Operator.LEFT);
            case INTERSECTION, DIFFERENCE, UNION -> onSets(operator, Values.set(left), Values.set(right));
            default -> requireNonNull(compared(operator, left.compareTo(right)));
        };
    }

    private static String fitted(String text, int width, boolean keepingStart) {
        int length = text.codePointCount(0, text.length());
        if (length < width) {
            return keepingStart ? text + " ".repeat(width - length) : " ".repeat(width - length) + text;
        }
        return keepingStart
                ? text.substring(0, text.offsetByCodePoints(0, width))
                : text.substring(text.offsetByCodePoints(0, length - width));
    }

    private static String onSets(Operator operator, Map<String, String> left, Map<String, String> right) {
        boolean sorted = isSorted(left) && isSorted(right);
        switch (operator) {
            case UNION -> left.putAll(right);
            case DIFFERENCE -> left.keySet().removeAll(right.keySet());
            default -> right.keySet().retainAll(left.keySet());
        }
        Map<String, String> result = operator == Operator.INTERSECTION ? right : left;
        return String.join(",", (sorted ? new TreeMap<>(result) : result).values());
    }

    private static boolean isSorted(Map<String, String> set) {
        return List.copyOf(set.keySet()).equals(set.keySet().stream().sorted().toList());
    }

    /** With nothing on its right, a range stays open for a subscript to close. */
    private static String range(String left, String right) {
        if (right.isEmpty()) {
            return left + "..";
        }
        Values.length(
                ((double) Values.number(right) - Values.number(left)) * (1 + Math.max(left.length(), right.length())));
        StringJoiner numbers = new StringJoiner(" ");
        long last = Values.number(right);
        for (long number = Values.number(left); number <= last; number++) {
            numbers.add(Long.toString(number));
        }
        return numbers.toString();
    }
}
