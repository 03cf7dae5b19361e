package org.vireo.expr;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.vireo.api.core.EditorException;
import org.vireo.api.expr.Expressions;

/** What each operator does to numbers, and to other strings. */
record BinaryOperators(Expressions expressions) {
    String apply(String operator, String left, String right) {
        Values.length((double) left.length() + right.length());
        boolean numbers = Values.isNumber(left) && Values.isNumber(right);
        return switch (operator) {
            case " " ->
                left.isEmpty() || right.isEmpty() || left.endsWith(" ") || right.startsWith(" ")
                        ? left + right
                        : left + " " + right;
            case "[" -> new Subscript(left, right).get(expressions);
            case ";" -> left + right;
            case ",", ":" -> left + operator + right;
            case "..", "..." -> range(left, right);
            case "&&" -> expressions.isTrue(left) ? right : left;
            case "||" -> expressions.isTrue(left) ? left : right;
            case "<", "<=", ">", ">=", "==", "=", "!=" ->
                expressions.truth(holds(
                        operator,
                        numbers ? Long.compare(Values.number(left), Values.number(right)) : left.compareTo(right)));
            default ->
                numbers
                        ? Long.toString(arithmetic(operator, Values.number(left), Values.number(right)))
                        : onStrings(operator, left, right);
        };
    }

    private static boolean holds(String comparison, int order) {
        return comparison.equals("!=") ? order != 0 : comparison.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    private static long arithmetic(String operator, long left, long right) {
        if (right == 0 && "/%".contains(operator)) {
            throw new EditorException("Division by zero");
        }
        return switch (operator) {
            case "*" -> left * right;
            case "/" -> left / right;
            case "%" -> left % right;
            case "+" -> left + right;
            case "-" -> left - right;
            case "<<" -> left << right;
            case ">>" -> left >> right;
            case "&" -> left & right;
            case "^" -> left ^ right;
            default -> left | right;
        };
    }

    private static String onStrings(String operator, String left, String right) {
        return switch (operator) {
            case "*" ->
                left.isEmpty()
                        ? ""
                        : left.repeat(Values.length((double) Values.number(right) * left.length()) / left.length());
            case "/" -> right.startsWith("/") ? right : left + (left.endsWith("/") ? "" : "/") + right;
            case "<<", ">>" -> fitted(left, Values.length((double) Values.number(right)), operator.equals("<<"));
            case "&", "^", "|" -> onSets(operator, Values.set(left), Values.set(right));
            default -> left + operator + right;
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

    private static String onSets(String operator, Map<String, String> left, Map<String, String> right) {
        boolean sorted = isSorted(left) && isSorted(right);
        switch (operator) {
            case "|" -> left.putAll(right);
            case "^" -> left.keySet().removeAll(right.keySet());
            default -> right.keySet().retainAll(left.keySet());
        }
        Map<String, String> result = operator.equals("&") ? right : left;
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
        return LongStream.rangeClosed(Values.number(left), Values.number(right))
                .mapToObj(Long::toString)
                .collect(Collectors.joining(" "));
    }
}
