package org.vireo.evaluator.expr;

import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Variable;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;

/**
 * A parsed {@code :let}.
 *
 * @param operator what stands before the {@code =}
 * @param commands what follows {@code =~}
 */
record Assignment(
        Evaluator evaluator,
        Variable variable,
        @Nullable Expression subscript,
        @Nullable Operator operator,
        Expression right,
        @Nullable String commands) {
    static Assignment parse(ExCall call) {
        Evaluator evaluator = (Evaluator) call.get(Expressions.class);
        Options options = call.get(Options.class);
        String line = call.argument();
        int at = nameEnd(line, 0);
        Variable variable = options.variable(line.substring(0, at));
        Expression subscript = null;
        if (line.startsWith(".", at)) {
            int start = at + 1;
            at = nameEnd(line, start);
            subscript = new Expression.Literal(line.substring(start, at));
        } else if (line.startsWith("[", at)) {
            ExpressionParser parser = new ExpressionParser(options, line, at + 1);
            subscript = parser.enclosed(']');
            at = parser.position();
        }
        String operation = line.substring(at).stripLeading();
        Operator written = Operator.at(operation, 0);
        Operator operator = written != null && written.assigns() ? written : null;
        int equals = operator == null ? 0 : operator.symbol.length();
        if (!operation.startsWith("=", equals)) {
            throw misused();
        }
        String rest = operation.substring(equals + 1);
        return rest.startsWith("~")
                ? new Assignment(evaluator, variable, subscript, operator, Expression.NOTHING, rest.substring(1))
                : new Assignment(evaluator, variable, subscript, operator, ExpressionParser.parse(options, rest), null);
    }

    private static int nameEnd(String line, int start) {
        int at = start;
        while (at < line.length() && line.charAt(at) < 0x80 && Chars.isWord(line.charAt(at))) {
            at++;
        }
        if (at == start) {
            throw misused();
        }
        return at;
    }

    private static EditorException misused() {
        return new EditorException("Use :let option = expression");
    }

    void run(ExCall call) {
        String choice = subscript == null ? null : evaluator.valueOf(subscript).toString();
        Object value = evaluator.valueOf(right);
        if (choice != null) {
            Subscript part = new Subscript(evaluator.read(variable).toString(), choice);
            value = part.with(combined(call, part.get(evaluator), value).toString());
        } else if (operator != null || commands != null) {
            value = combined(call, evaluator.read(variable), value);
        }
        variable.assign(takesTruth(value) ? evaluator.isTrue(value.toString()) : value, call.bang());
    }

    private Object combined(ExCall call, Object old, Object operand) {
        if (commands != null) {
            return edited(call, old.toString(), call.block(commands));
        }
        return operator == null ? operand : evaluator.apply(operator, old, operand);
    }

    private boolean takesTruth(Object value) {
        OptionType type = variable.option().type();
        return type instanceof OptionType.Flag
                || (type instanceof OptionType.FlagOrText
                        && (Values.isNumber(value)
                                || value.equals(evaluator.truth(evaluator.isTrue(value.toString())))));
    }

    /** {@code =~}: runs commands on a scratch buffer that holds the value. */
    private static String edited(ExCall call, String value, String commands) {
        Buffer scratch = call.get(Buffers.class).scratch(Text.of(value + "\n"));
        call.get(Windows.class).within(scratch, () -> call.get(Ex.class).run(commands));
        return scratch.text().string(0, Math.max(0, scratch.text().length() - 1));
    }
}
