package org.vireo.ui.termcap.terminfo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Runs the stack language of terminfo(5), on numbers. Delays are left out, since terminals now control their flow. */
final class Expansion {
    private final String program;
    private final int[] parameters;
    private final StringBuilder out = new StringBuilder();
    private final int[] stack;
    private final Map<Character, Integer> variables = new HashMap<>();
    private int depth;
    private int at;

    private Expansion(String program, int[] parameters) {
        this.program = program;
        this.parameters = Arrays.copyOf(parameters, 9);
        stack = new int[program.length()];
    }

    static String of(String program, int... parameters) {
        return program.indexOf('%') < 0 && program.indexOf('$') < 0
                ? program
                : new Expansion(program, parameters).run();
    }

    private String run() {
        while (at < program.length()) {
            char c = next();
            if (c == '%') {
                step(next());
            } else if (c == '$' && program.startsWith("<", at) && program.indexOf('>', at) > 0) {
                at = program.indexOf('>', at) + 1;
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    private void step(char code) {
        switch (code) {
            case '%' -> out.append('%');
            case 'd' -> out.append(pop());
            case 'c' -> {
                // A zero byte could be dropped on the way.
                int value = pop() & 0xff;
                out.append((char) (value == 0 ? 0x80 : value));
            }
            case 'p' -> push(parameters[Math.floorMod(next() - '1', parameters.length)]);
            case 'P' -> variables.put(next(), pop());
            case 'g' -> push(variables.getOrDefault(next(), 0));
            case '\'' -> {
                push(next());
                at++;
            }
            case '{' -> push(constant());
            case 'i' -> {
                parameters[0]++;
                parameters[1]++;
            }
            case '!' -> push(pop() == 0 ? 1 : 0);
            case '~' -> push(~pop());
            case 't' -> {
                if (pop() == 0) {
                    skipBranch(true);
                }
            }
            case 'e' -> skipBranch(false);
            case '?', ';' -> {}
            case '+', '-', '*', '/', 'm', '&', '|', '^', '=', '<', '>', 'A', 'O' -> {
                int right = pop();
                push(apply(code, pop(), right));
            }
            default -> print(code);
        }
    }

    private static int apply(char operator, int left, int right) {
        return switch (operator) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            case '/' -> right == 0 ? 0 : left / right;
            case 'm' -> right == 0 ? 0 : left % right;
            case '&' -> left & right;
            case '|' -> left | right;
            case '^' -> left ^ right;
            case '=' -> left == right ? 1 : 0;
            case '<' -> left < right ? 1 : 0;
            case '>' -> left > right ? 1 : 0;
            case 'A' -> left != 0 && right != 0 ? 1 : 0;
            default -> left != 0 || right != 0 ? 1 : 0;
        };
    }

    private int constant() {
        int value = 0;
        for (char digit = next(); digit >= '0' && digit <= '9'; digit = next()) {
            value = value * 10 + digit - '0';
        }
        return value;
    }

    /** A conversion such as {@code %02d} or {@code %2.2X}. */
    private void print(char first) {
        int width = 0;
        boolean zeros = false;
        char c = first;
        for (; ":#. 0123456789".indexOf(c) >= 0; c = next()) {
            zeros |= c == '.' || (c == '0' && width == 0);
            width = c == '.' ? 0 : c >= '0' && c <= '9' ? (width * 10 + c - '0') % 100 : width;
        }
        if ("doxX".indexOf(c) >= 0) {
            String digits = Integer.toString(pop(), c == 'd' ? 10 : c == 'o' ? 8 : 16);
            out.append((zeros ? "0" : " ").repeat(Math.max(0, width - digits.length())))
                    .append(c == 'X' ? digits.toUpperCase(Locale.ROOT) : digits);
        }
    }

    private void skipBranch(boolean untilElse) {
        for (int nested = 0; at < program.length() && nested >= 0; ) {
            char code = next() == '%' ? next() : ' ';
            nested += code == '?' ? 1 : code == ';' || (code == 'e' && untilElse && nested == 0) ? -1 : 0;
        }
    }

    private char next() {
        return at < program.length() ? program.charAt(at++) : 0;
    }

    private void push(int value) {
        stack[depth++] = value;
    }

    private int pop() {
        return depth == 0 ? 0 : stack[--depth];
    }
}
