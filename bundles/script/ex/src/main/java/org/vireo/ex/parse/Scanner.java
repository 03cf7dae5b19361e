package org.vireo.ex.parse;

import java.util.function.IntPredicate;
import org.vireo.api.core.EditorException;
import org.vireo.api.expr.Expressions;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Chars;

/** A place in a command line. */
public final class Scanner {
    private static final long LARGEST_NUMBER = Long.MAX_VALUE / 1024;

    private String line;
    private int at;

    public Scanner(String line) {
        this.line = line;
    }

    /** The next character; a newline at the end. */
    public char peek() {
        return at < line.length() ? line.charAt(at) : '\n';
    }

    public boolean atEnd() {
        return at >= line.length();
    }

    public boolean sees(String anyOf) {
        return !atEnd() && anyOf.indexOf(peek()) >= 0;
    }

    public char take() {
        return line.charAt(at++);
    }

    public boolean accept(char wanted) {
        boolean found = !atEnd() && peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    public String takeWhile(IntPredicate test) {
        int start = at;
        while (!atEnd() && test.test(peek())) {
            at++;
        }
        return line.substring(start, at);
    }

    public void skipBlanks() {
        takeWhile(Chars::isBlank);
    }

    boolean seesFileOption() {
        return line.startsWith("++", at) && at + 2 < line.length() && Character.isLetter(line.charAt(at + 2));
    }

    public boolean seesDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    public long number() {
        long number = 0;
        while (seesDigit()) {
            number = Math.min(LARGEST_NUMBER, number * 10 + (take() - '0'));
        }
        return number;
    }

    /** A pattern whose opening delimiter has been taken. The closing one is left. */
    public String pattern(Patterns patterns, char delimiter) {
        int start = at;
        at = Math.min(line.length(), patterns.endOf(line, at, delimiter));
        return patterns.unguard(line.substring(start, at), delimiter);
    }

    /** Takes a parenthesis and all up to its partner, or to the end if it has none. */
    public String parenthesized() {
        int end = Expressions.endOfParentheses(line, at);
        int start = at;
        at = end < 0 ? line.length() : end;
        return line.substring(start, at);
    }

    /** Takes {@code (name)}, and gives the name. A {@code "} in it names a register, unless it is an expression. */
    public String bufferName() {
        if (line.startsWith("(=", at)) {
            String whole = parenthesized();
            return whole.substring(1, whole.length() - (whole.endsWith(")") ? 1 : 0));
        }
        accept('(');
        String name = takeWhile(c -> c != ')');
        accept(')');
        return name;
    }

    /** Whether a parenthesis is next, and is closed. */
    boolean seesParenthesized() {
        return sees("(") && Expressions.endOfParentheses(line, at) >= 0;
    }

    /** Whether {@code =name} or {@code =(} is next, rather than the command {@code =} and its print flags. */
    boolean seesComputedAddress() {
        return sees("=") && line.substring(at + 1).matches("(?s)(?![lp]+(?!\\w))[a-zA-Z(].*");
    }

    /** Adds a continuation line. */
    public void extend(String more) {
        line += more;
    }

    /** Takes what is left. */
    public String rest() {
        String rest = line.substring(at);
        at = line.length();
        return rest;
    }

    /** Takes the end of a command, which may only be a comment or a {@code |}, and gives the commands after it. */
    public String commandsAfter() {
        skipBlanks();
        if (!atEnd() && !sees("|\"")) {
            throw new EditorException("Trailing characters: " + rest());
        }
        return accept('|') ? rest() : "";
    }

    int position() {
        return at;
    }

    void back(int characters) {
        at -= characters;
    }
}
