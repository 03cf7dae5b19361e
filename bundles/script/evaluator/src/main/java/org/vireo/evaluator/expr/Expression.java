package org.vireo.evaluator.expr;

import org.jspecify.annotations.Nullable;
import org.vireo.api.option.Variable;

/** A parsed expression. */
sealed interface Expression {
    Expression NOTHING = new Literal("");

    /** A constant, in the form that {@link Values#of} gives. */
    record Literal(Object value) implements Expression {}

    /** {@code _}. */
    record CurrentLine() implements Expression {}

    record Stored(Variable variable) implements Expression {}

    /** A name after a {@code $}: an environment variable comes before an option, and an unknown name is empty. */
    record Dollar(String name) implements Expression {}

    record Call(String function, Expression argument) implements Expression {}

    record Unary(char operator, Expression operand) implements Expression {}

    /** Operands with operators of one precedence between them, kept flat so that a long chain needs no deep stack. */
    record Chain(Expression first, Link links) implements Expression {}

    record Link(
            Operator operator, Expression operand, @Nullable Link next) {
        Link(Operator operator, Expression operand) {
            this(operator, operand, null);
        }
    }

    record Choice(Expression test, Expression yes, Expression no) implements Expression {}
}
