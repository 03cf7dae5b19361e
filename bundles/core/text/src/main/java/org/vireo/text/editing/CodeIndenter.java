package org.vireo.text.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows the brackets and statements of C-like code a line at a time, and says where the next line belongs. The style
 * is that of Vim's {@code cindent}: a step for a block, a label or a continued statement, and two within parentheses.
 */
final class CodeIndenter {
    private static final Pattern CASE =
            Pattern.compile("(case\\b|default\\s*(:|->)|(public|protected|private)\\s*:(?!:)).*");
    private static final Pattern GOTO_LABEL = Pattern.compile("\\w+:\\s*(/[*/].*)?");
    private static final Pattern ELSE = Pattern.compile("else\\b.*");
    private static final Set<String> WITH_CONDITION = Set.of("if", "for", "while", "switch");

    private final long step;
    private final CodeScanner scanner = new CodeScanner();
    private final Deque<Level> outer = new ArrayDeque<>();
    private Level level = new Level('{', 0, 0, 0);
    private long lineIndent;

    /** Indents the further lines of a directive, which are no part of the code around it. */
    private @Nullable CodeIndenter macro;

    /** The word that heads a statement which has another for its body. */
    private record Control(String word, long indent) {}

    /** The inside of one pair of brackets. */
    private static final class Level {
        final char opener;

        /** The indent of its closing bracket. */
        final long closing;

        /** The indent of its next statement or, in parentheses, line. */
        long next;

        long label;

        /** The statements that wait for their bodies, innermost first. */
        final Deque<Control> controls = new ArrayDeque<>();

        /** Those that the last statement ended, one of which an {@code else} may take up again. */
        List<Control> ended = List.of();

        /** The first and the last token of the unfinished statement; empty between statements. */
        String first = "";

        String last = "";
        long start;

        /** The indent of the statement's second line; negative while it has only one. */
        long continued = -1;

        /** Whether it is a part of an expression, so that closing it ends no statement. */
        boolean isValue;

        boolean inAnnotation;

        /** Whether no line has started within it yet. */
        boolean isNew = true;

        /** The indent of the line on which the unfinished statement has a switch; negative if it has none. */
        long switchIndent = -1;

        Level(char opener, long closing, long next, long label) {
            this.opener = opener;
            this.closing = closing;
            this.next = next;
            this.label = label;
        }
    }

    CodeIndenter(long step) {
        this.step = step;
    }

    /** Where the next line, given without its indent, belongs. Empty if it must be left as it is. */
    OptionalLong indentOf(String line) {
        if (macro != null) {
            return macro.indentOf(line);
        }
        if (scanner.isInString()) {
            return OptionalLong.empty();
        }
        if (line.isEmpty()) {
            return OptionalLong.of(0);
        }
        return OptionalLong.of(
                scanner.isInComment() ? scanner.commentIndent(line) : line.startsWith("#") ? 0 : codeIndent(line));
    }

    /** Takes in the next line, as it now stands. */
    void read(String line, long indent) {
        boolean ownIndent = !scanner.isInString() && !scanner.isInComment();
        if (macro != null) {
            macro.readCode(line, indent, true);
        } else if (ownIndent && line.startsWith("#")) {
            macro = new CodeIndenter(step);
            macro.level.next = step;
            scanner.read(line, indent);
        } else {
            readCode(line, indent, ownIndent);
        }
        macro = line.endsWith("\\") ? macro : null;
    }

    private void readCode(String line, long indent, boolean ownIndent) {
        boolean isGotoLabel = isGotoLabel(line);
        List<CodeScanner.Token> tokens = scanner.read(line, indent);
        if (tokens.isEmpty() || isGotoLabel) {
            return;
        }
        if (ownIndent) {
            lineIndent = indent;
            follow(line);
        }
        tokens.forEach(this::take);
        if (level.inAnnotation) {
            level.first = "";
            level.inAnnotation = false;
        }
    }

    private long codeIndent(String line) {
        if (level.opener != '{') {
            return ")]".indexOf(line.charAt(0)) >= 0 ? level.closing : level.next;
        }
        if (line.startsWith("}")) {
            return level.closing;
        }
        if (!level.first.isEmpty()) {
            return line.startsWith("{") || continuesLevel(line)
                    ? level.start
                    : level.continued >= 0 ? level.continued : level.start + step;
        }
        if (!level.controls.isEmpty()) {
            return level.controls.getFirst().indent() + (line.startsWith("{") ? 0 : step);
        }
        if (ELSE.matcher(line).matches()) {
            return level.ended.stream()
                    .filter(control -> control.word().equals("if"))
                    .mapToLong(Control::indent)
                    .findFirst()
                    .orElse(level.next);
        }
        return CASE.matcher(line).matches() ? level.label : isGotoLabel(line) ? 0 : level.next;
    }

    /** The items of a list line up, and so do the parts of a declaration outside any block. */
    private boolean continuesLevel(String line) {
        if (level.last.equals(",")) {
            return level.isValue || (level.continued < 0 && level.first.equals(level.first.toUpperCase(Locale.ROOT)));
        }
        return outer.isEmpty()
                && level.continued < 0
                && level.last.matches("[\\w*)>]+")
                && line.matches("(?!extends|implements|permits|throws)[\\w#/].*");
    }

    private boolean isGotoLabel(String line) {
        return level.opener == '{'
                && level.first.isEmpty()
                && GOTO_LABEL.matcher(line).matches()
                && !CASE.matcher(line).matches();
    }

    /** Later lines line up with this one, wherever the user put it. */
    private void follow(String line) {
        level.isNew = false;
        if (level.opener != '{') {
            level.next = lineIndent;
        } else if (!level.first.isEmpty()) {
            boolean aligned = line.startsWith("{") || continuesLevel(line);
            level.continued = aligned ? level.continued : lineIndent;
        } else if (CASE.matcher(line).matches()) {
            level.label = lineIndent;
            level.next = line.matches("[^:]*->.*") ? lineIndent : lineIndent + step;
        } else if (level.controls.isEmpty()
                && !line.startsWith("}")
                && !ELSE.matcher(line).matches()) {
            level.next = lineIndent;
        }
    }

    private void take(CodeScanner.Token token) {
        String text = token.text();
        switch (text) {
            case "(", "[" -> openParenthesis(token);
            case ")", "]" -> closeParenthesis(text);
            case "{" -> openBrace();
            case "}" -> closeBrace();
            default -> {
                if (level.opener == '{') {
                    takeInBlock(text);
                }
                level.last = text;
            }
        }
    }

    private void takeInBlock(String text) {
        if (text.equals(";")) {
            endStatement();
        } else if (text.equals(":") && CASE.matcher(level.first + ":").matches()) {
            level.first = "";
        } else if (level.first.isEmpty() && (text.equals("else") || text.equals("do"))) {
            int index = text.equals("do")
                    ? -1
                    : level.ended.stream().map(Control::word).toList().indexOf("if");
            level.controls.addAll(index < 0 ? List.of() : level.ended.subList(index + 1, level.ended.size()));
            level.controls.push(new Control(text, lineIndent));
        } else if (level.first.isEmpty()) {
            begin(text);
        } else {
            level.inAnnotation &=
                    text.equals("@") || text.equals(".") || level.last.equals("@") || level.last.equals(".");
            level.first = text.equals("enum") ? text : level.first;
            level.switchIndent = text.equals("switch") ? lineIndent : level.switchIndent;
        }
    }

    private void begin(String text) {
        level.first = text;
        level.start = lineIndent;
        level.continued = -1;
        level.switchIndent = -1;
        level.inAnnotation = text.equals("@");
    }

    private void endStatement() {
        level.ended = List.copyOf(level.controls);
        level.controls.clear();
        level.first = "";
    }

    /** Two steps from the line's indent, and one more for each further parenthesis left open. */
    private void openParenthesis(CodeScanner.Token token) {
        if (level.opener == '{' && level.first.isEmpty()) {
            begin(token.text());
        }
        boolean square = token.text().equals("[");
        long inside = level.opener != '{' && level.isNew ? level.next + step : lineIndent + (square ? 1 : 2) * step;
        enter(new Level(token.text().charAt(0), square ? lineIndent : Math.min(inside, token.column()), inside, 0));
    }

    private void closeParenthesis(String text) {
        if (level.opener == '{') {
            return;
        }
        level = outer.pop();
        level.last = text;
        if (level.opener == '{' && WITH_CONDITION.contains(level.first)) {
            level.controls.push(new Control(level.first, level.start));
            level.first = "";
        }
    }

    private void openBrace() {
        boolean inStatement = level.opener == '{' && !level.first.isEmpty();
        boolean isValue = level.opener != '{'
                ? !level.last.equals(">") && !level.last.equals(")")
                : inStatement ? "=,]".contains(level.last) || level.first.equals("enum") : level.isValue;
        long closing = lineIndent;
        if (inStatement && !level.last.equals(">") && !isValue) {
            closing = Math.max(level.start, level.switchIndent);
        } else if (!inStatement && !level.controls.isEmpty()) {
            closing = level.controls.getFirst().indent();
        }
        Level inside = new Level('{', closing, closing + step, closing + step);
        inside.isValue = isValue;
        level.inAnnotation &= level.opener != '{';
        enter(inside);
    }

    private void closeBrace() {
        while (level.opener != '{') {
            level = outer.pop();
        }
        if (outer.isEmpty()) {
            level.next = lineIndent;
            return;
        }
        boolean wasValue = level.isValue;
        level = outer.pop();
        level.last = "}";
        if (!wasValue || level.first.equals("enum")) {
            endStatement();
        }
    }

    private void enter(Level inside) {
        outer.push(level);
        level = inside;
    }
}
