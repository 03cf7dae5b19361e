package org.vireo.evaluator.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The binary operators, loosest first.  */
enum Operator {
    COMMA(",", 0),
    JOIN(";", 0),
    ELLIPSIS("...", 1),
    RANGE("..", 1),
    COLON(":", Operator.CHOICE),
    OR("||", 3),
    AND("&&", 4),
    UNION("|", 5),
    DIFFERENCE("^", 6),
    INTERSECTION("&", 7),
    EQUAL("==", 8),
    UNEQUAL("!=", 8),
    SAME("=", 8),
    AT_MOST("<=", 9),
    AT_LEAST(">=", 9),
    LESS("<", 9),
    GREATER(">", 9),
    LEFT("<<", 10),
    RIGHT(">>", 10),
    PLUS("+", 11),
    MINUS("-", 11),
    TIMES("*", 12),
    DIVIDE("/", 12),
    REMAINDER("%", 12),
    /** Two operands side by side. */
    BESIDE(" ", Operator.OPERANDS),
    SUBSCRIPT("[", Operator.OPERANDS);

    /** The level of {@code ?} and {@code :}. */
    static final int CHOICE = 2;

    /** The level that binds tightest. */
    static final int OPERANDS = 13;

    private static final List<Operator> ALL = List.of(values());

    final String symbol;
    final int level;

    Operator(String symbol, int level) {
        this.symbol = symbol;
        this.level = level;
    }

    /** The longest one that is written at an index. */
    static @Nullable Operator at(String source, int index) {
        Operator longest = null;
        for (Operator operator : ALL) {
            if (source.startsWith(operator.symbol, index)
                    && (longest == null || operator.symbol.length() > longest.symbol.length())) {
                longest = operator;
            }
        }
        return longest;
    }

    /** Whether it may stand before the {@code =} of {@code :let}. */
    boolean assigns() {
        return switch (this) {
            case ELLIPSIS, RANGE, EQUAL, UNEQUAL, SAME, AT_MOST, AT_LEAST, LESS, GREATER, BESIDE, SUBSCRIPT -> false;
            default -> true;
        };
    }
}
