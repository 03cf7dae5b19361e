package org.vireo.evaluator.expr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Variable;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Evaluates parsed expressions, and keeps the recent ones so that a loop parses once. */
final class Evaluator implements Expressions {
    private static final int MOST_KEPT = 256;

    private final Editor editor;
    private final Options options;
    private final Variable wordForTrue;
    private final Variable wordForFalse;
    private final BinaryOperators operators = new BinaryOperators(this);
    private final Map<String, Expression> parsed = new HashMap<>();

    /** What {@code $1} and the rest stand for. */
    private List<String> supplied = List.of();

    Evaluator(Editor editor) {
        this.editor = editor;
        options = editor.get(Options.class);
        wordForTrue = options.variable("true");
        wordForFalse = options.variable("false");
    }

    @Override
    public String evaluate(String expression) {
        Expression known = parsed.get(expression);
        if (known == null) {
            known = ExpressionParser.parse(options, expression);
            if (parsed.size() == MOST_KEPT) {
                parsed.clear();
            }
            parsed.put(expression, known);
        }
        return valueOf(known).toString();
    }

    @Override
    public String expand(String text) {
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            char c = text.charAt(at++);
            if (c == '(') {
                ExpressionParser parser = new ExpressionParser(options, text, at);
                result.append(valueOf(parser.enclosed(')')));
                at = parser.position();
            } else if (c == '$' && at < text.length() && Chars.isWord(text.charAt(at))) {
                int start = at;
                while (at < text.length() && Chars.isWord(text.charAt(at))) {
                    at++;
                }
                result.append(afterDollar(text.substring(start, at)));
            } else {
                result.append(
                        c == '\\' && at < text.length() && "()$\\".indexOf(text.charAt(at)) >= 0
                                ? text.charAt(at++)
                                : c);
            }
        }
        return result.toString();
    }

    @Override
    public String fillProgram(String template, String... arguments) {
        List<String> outer = supplied;
        supplied = List.of(arguments);
        try {
            StringBuilder command = new StringBuilder();
            for (int at = 0; at < template.length(); ) {
                at = fillNext(template, at, command);
            }
            return command.toString();
        } finally {
            supplied = outer;
        }
    }

    private int fillNext(String template, int at, StringBuilder command) {
        if (template.charAt(at) == '$'
                && at + 1 < template.length()
                && isSupplied(template.substring(at + 1, at + 2))) {
            command.append(afterDollar(template.substring(at + 1, at + 2)));
            return at + 2;
        }
        int end = template.charAt(at) == '(' && !template.startsWith("$", at - 1)
                ? Expressions.endOfParentheses(template, at)
                : -1;
        try {
            command.append(end < 0 ? template.substring(at, at + 1) : evaluate(template.substring(at, end)));
            return Math.max(end, at + 1);
        } catch (EditorException meantForTheShell) {
            command.append('(');
            return at + 1;
        }
    }

    private boolean isSupplied(String name) {
        return name.length() == 1 && name.charAt(0) > '0' && name.charAt(0) - '0' <= supplied.size();
    }

    @Override
    public boolean isTrue(String value) {
        return !(value.isEmpty() || value.equals("0") || value.equals("false") || value.equals(truth(false)));
    }

    @Override
    public String truth(boolean result) {
        return (result ? wordForTrue : wordForFalse).get().toString();
    }

    /** A value in the form that {@link Values} describes. Both sides of every operator are evaluated, as in elvis. */
    Object valueOf(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return literal.value();
        }
        if (expression instanceof Expression.Stored stored) {
            return read(stored.variable());
        }
        if (expression instanceof Expression.Chain chain) {
            Object value = valueOf(chain.first());
            for (Expression.Link link = chain.links(); link != null; link = link.next()) {
                value = operators.apply(link.operator(), value, valueOf(link.operand()));
            }
            return value;
        }
        return valueOfRarer(expression);
    }

    Object apply(Operator operator, Object left, Object right) {
        return operators.apply(operator, left, right);
    }

    Object read(Variable variable) {
        Object value = variable.get();
        if (value instanceof Long number) {
            return Values.fits(number) ? number : number.toString();
        }
        return value instanceof Boolean on ? truth(on) : value.toString();
    }

    private Object valueOfRarer(Expression expression) {
        if (expression instanceof Expression.Unary unary) {
            Object operand = valueOf(unary.operand());
            return unary.operator() == '!' ? truth(!isTrue(operand.toString())) : Values.of(~Values.number(operand));
        }
        if (expression instanceof Expression.Choice choice) {
            Object test = valueOf(choice.test());
            Object yes = valueOf(choice.yes());
            Object no = valueOf(choice.no());
            return isTrue(test.toString()) ? yes : no;
        }
        if (expression instanceof Expression.Call call) {
            return call(call.function(), valueOf(call.argument()).toString());
        }
        return expression instanceof Expression.Dollar dollar ? afterDollar(dollar.name()) : currentLine();
    }

    private String currentLine() {
        Window window = editor.get(Windows.class).current();
        return Lines.string(window.buffer().text(), window.cursor());
    }

    private Object afterDollar(String name) {
        if (name.equals("_")) {
            return currentLine();
        }
        if (isSupplied(name)) {
            return supplied.get(name.charAt(0) - '1');
        }
        Optional<String> inherited = editor.host().variable(name);
        if (inherited.isPresent()) {
            return inherited.get();
        }
        return editor.extensions().find(Option.class, name).isPresent() ? read(options.variable(name)) : "";
    }

    private String call(String name, String argument) {
        ExFunction function = editor.extensions()
                .find(ExFunction.class, name)
                .orElseThrow(() -> new EditorException("Unknown function: " + name));
        editor.get(Trust.class).requireUse(function, name + "()");
        StringBuilder result = new StringBuilder();
        editor.guard(function, () -> result.append(function.body().apply(editor, argument)));
        return result.toString();
    }
}
