package org.vireo.expr;

import java.util.List;

/** A parsed expression. */
sealed interface Expression {
    Expression NOTHING = new Literal("");

    record Literal(String value) implements Expression {}

    /** An option, or {@code _}. After a {@code $}, an environment variable comes first, and an unknown name is empty. */
    record Name(String name, boolean dollar) implements Expression {}

    record Call(String function, Expression argument) implements Expression {}

    record Unary(char operator, Expression operand) implements Expression {}

    /** Operands with operators of one precedence between them, kept flat so that a long chain needs no deep stack. */
    record Chain(Expression first, List<Link> links) implements Expression {}

    record Link(String operator, Expression operand) {}

    record Choice(Expression test, Expression yes, Expression no) implements Expression {}
}
