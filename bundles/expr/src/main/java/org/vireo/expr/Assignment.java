package org.vireo.expr;

import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;

/** {@code :let}. */
final class Assignment {
    private static final java.util.regex.Pattern TARGET = java.util.regex.Pattern.compile("(\\w+)(?:\\.(\\w+)|(\\[))?");
    private static final java.util.regex.Pattern OPERATION = java.util.regex.Pattern.compile(
            "\\s*(<<|>>|&&|\\|\\||[-+*/%&^|;,:])?=(~?)(.*)", java.util.regex.Pattern.DOTALL);

    private Assignment() {}

    static void run(ExCall call) {
        Evaluator evaluator = (Evaluator) call.get(Expressions.class);
        String line = call.argument();
        java.util.regex.Matcher target = TARGET.matcher(line);
        if (!target.lookingAt()) {
            throw new EditorException("Use :let option = expression");
        }
        int end = target.end();
        String subscript = target.group(2);
        if (target.group(3) != null) {
            ExpressionParser parser = new ExpressionParser(line, end);
            parser.enclosed(']');
            subscript = evaluator.evaluate(line.substring(end, parser.position() - 1));
            end = parser.position();
        }
        java.util.regex.Matcher operation = OPERATION.matcher(line.substring(end));
        if (!operation.matches()) {
            throw new EditorException("Use :let option = expression");
        }

        String name = target.group(1);
        boolean edits = !operation.group(2).isEmpty();
        String right = edits ? "" : evaluator.evaluate(operation.group(3));
        Subscript part = subscript == null ? null : new Subscript(evaluator.option(name), subscript);
        String old = part == null ? evaluator.option(name) : part.get(evaluator);
        String value = edits
                ? edited(call, old, call.block(operation.group(3)))
                : operation.group(1) == null
                        ? right
                        : new BinaryOperators(evaluator).apply(operation.group(1), old, right);
        String whole = part == null ? value : part.with(value);
        Settings settings = call.window().settings();
        call.get(Options.class)
                .assign(settings, name, takesTruth(call, name, whole) ? evaluator.isTrue(whole) : whole, call.bang());
    }

    private static boolean takesTruth(ExCall call, String name, String value) {
        OptionType type = call.editor()
                .extensions()
                .find(Option.class, name)
                .orElseThrow()
                .type();
        Expressions expressions = call.get(Expressions.class);
        return type instanceof OptionType.Flag
                || (type instanceof OptionType.FlagOrText
                        && (Values.isNumber(value) || value.equals(expressions.truth(expressions.isTrue(value)))));
    }

    /** {@code =~}: runs commands on a scratch buffer that holds the value. */
    private static String edited(ExCall call, String value, String commands) {
        Buffer scratch = call.get(Buffers.class).scratch(Text.of(value + "\n"));
        call.get(Windows.class).within(scratch, () -> call.get(Ex.class).run(commands));
        return scratch.text().string(0, Math.max(0, scratch.text().length() - 1));
    }
}
