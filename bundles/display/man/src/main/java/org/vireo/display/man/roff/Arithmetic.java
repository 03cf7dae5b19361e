package org.vireo.display.man.roff;

import java.util.List;
import java.util.OptionalInt;

/** Evaluates numeric expressions, in a terminal's basic units. Operators have no precedence; results saturate. */
public final class Arithmetic {
    /** The basic units in a column. */
    public static final int COLUMN = 24;

    /** The basic units in a row. */
    public static final int ROW = 40;

    private static final int INCH = 240;
    private static final int DEEPEST = 50;
    private static final List<String> OPERATORS =
            List.of("<=", ">=", "==", "<?", ">?", "+", "-", "*", "/", "%", "<", ">", "=", "&", ":");

    private final String text;
    private int at;
    private int depth;
    private boolean failed;

    private Arithmetic(String text) {
        this.text = text;
    }

    /** The value of the expression that a text starts with. {@code unit} scales the numbers that name none. */
    public static OptionalInt evaluate(String text, char unit) {
        Arithmetic reader = new Arithmetic(text);
        int value = reader.expression(unit);
        return reader.failed ? OptionalInt.empty() : OptionalInt.of(value);
    }

    /** As {@link #evaluate}, but a leading sign makes it a change to a present value. */
    static OptionalInt adjust(int present, String text, char unit) {
        int sign = text.startsWith("+") ? 1 : text.startsWith("-") ? -1 : 0;
        OptionalInt value = evaluate(sign == 0 ? text : text.substring(1), unit);
        return sign == 0 || value.isEmpty() ? value : OptionalInt.of(sum(present, sign * value.getAsInt()));
    }

    static boolean isExpression(String text) {
        Arithmetic reader = new Arithmetic(text);
        reader.expression('u');
        return !reader.failed && reader.at == text.length();
    }

    public static int sum(int one, int other) {
        return saturate((long) one + other);
    }

    /** The nearest whole number of columns. */
    static int columns(int units) {
        return (int) ((units + Integer.signum(units) * (COLUMN / 2 - 1L)) / COLUMN);
    }

    private static int saturate(long value) {
        return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, value));
    }

    private int expression(char unit) {
        int value = term(unit);
        for (String operator = operator(); !failed && !operator.isEmpty(); operator = operator()) {
            value = saturate(apply(operator, value, term(unit)));
        }
        return value;
    }

    private String operator() {
        skipBlanks();
        for (String operator : OPERATORS) {
            if (text.startsWith(operator, at)) {
                at += operator.length();
                return operator;
            }
        }
        return "";
    }

    private long apply(String operator, long left, long right) {
        return switch (operator) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/", "%" -> {
                failed |= right == 0;
                yield right == 0 ? 0 : operator.equals("/") ? left / right : left % right;
            }
            case "<?" -> Math.min(left, right);
            case ">?" -> Math.max(left, right);
            default -> holds(operator, left, right) ? 1 : 0;
        };
    }

    private static boolean holds(String operator, long left, long right) {
        return switch (operator) {
            case "<" -> left < right;
            case ">" -> left > right;
            case "<=" -> left <= right;
            case ">=" -> left >= right;
            case "&" -> left > 0 && right > 0;
            case ":" -> left > 0 || right > 0;
            default -> left == right;
        };
    }

    private int term(char unit) {
        int sign = 1;
        for (skipBlanks(); "+-|".indexOf(peek(0)) >= 0; at++) {
            sign = peek(0) == '-' ? -sign : sign;
        }
        return sign * (peek(0) == '(' ? parenthesized(unit) : number(unit));
    }

    private int parenthesized(char unit) {
        if (depth == DEEPEST) {
            failed = true;
            return 0;
        }
        depth++;
        boolean ownUnit = peek(2) == ';';
        char inner = ownUnit ? peek(1) : unit;
        at += ownUnit ? 3 : 1;
        int value = expression(inner);
        at += peek(0) == ')' ? 1 : 0;
        depth--;
        return value;
    }

    private int number(char unit) {
        int start = at;
        double value = 0;
        for (; isDigit(peek(0)); at++) {
            value = value * 10 + (peek(0) - '0');
        }
        if (peek(0) == '.') {
            at++;
            for (double place = 0.1; isDigit(peek(0)); at++, place /= 10) {
                value += place * (peek(0) - '0');
            }
        }
        failed |= at == start;
        double scale = scale(peek(0)) > 0 ? scale(text.charAt(at++)) : scale(unit);
        // Rounding errors must not take 0.3i below 72.
        return (int) (value * scale + 1e-6);
    }

    private static double scale(char unit) {
        return switch (unit) {
            case 'u', 's', 'z' -> 1;
            case 'n', 'm' -> COLUMN;
            case 'M' -> COLUMN / 100.0;
            case 'v', 'P' -> ROW;
            case 'i' -> INCH;
            case 'c' -> INCH / 2.54;
            case 'p' -> INCH / 72.0;
            default -> 0;
        };
    }

    /** Blanks end an expression, except within parentheses. */
    private void skipBlanks() {
        while (depth > 0 && peek(0) == ' ') {
            at++;
        }
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : '\n';
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
