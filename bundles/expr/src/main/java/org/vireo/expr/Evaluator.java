package org.vireo.expr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Evaluates parsed expressions, and keeps the recent ones so that a loop parses once. */
final class Evaluator implements Expressions {
    private static final int MOST_KEPT = 256;

    private final Editor editor;
    private final Settings global;
    private final Map<String, Expression> parsed = new HashMap<>();

    /** What {@code $1} and the rest stand for. */
    private List<String> supplied = List.of();

    Evaluator(Editor editor) {
        this.editor = editor;
        global = editor.get(Options.class).global();
    }

    @Override
    public String evaluate(String expression) {
        if (parsed.size() == MOST_KEPT) {
            parsed.clear();
        }
        return valueOf(parsed.computeIfAbsent(expression, ExpressionParser::parse));
    }

    @Override
    public String expand(String text) {
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            char c = text.charAt(at++);
            if (c == '(') {
                ExpressionParser parser = new ExpressionParser(text, at);
                result.append(valueOf(parser.enclosed(')')));
                at = parser.position();
            } else if (c == '$' && at < text.length() && Chars.isWord(text.charAt(at))) {
                int start = at;
                while (at < text.length() && Chars.isWord(text.charAt(at))) {
                    at++;
                }
                result.append(valueOf(new Expression.Name(text.substring(start, at), true)));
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
            command.append(lookUp(new Expression.Name(template.substring(at + 1, at + 2), true)));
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
        return global.string(result ? "true" : "false");
    }

    String option(String name) {
        Object value = editor.get(Windows.class).current().settings().get(name);
        return value instanceof Boolean on ? truth(on) : value.toString();
    }

    /** Both sides of every operator are evaluated, as in elvis. */
    private String valueOf(Expression expression) {
        if (expression instanceof Expression.Chain chain) {
            String value = valueOf(chain.first());
            for (Expression.Link link : chain.links()) {
                value = new BinaryOperators(this).apply(link.operator(), value, valueOf(link.operand()));
            }
            return value;
        }
        if (expression instanceof Expression.Unary unary) {
            String operand = valueOf(unary.operand());
            return unary.operator() == '!' ? truth(!isTrue(operand)) : Long.toString(~Values.number(operand));
        }
        if (expression instanceof Expression.Choice choice) {
            List<String> values = List.of(valueOf(choice.test()), valueOf(choice.yes()), valueOf(choice.no()));
            return values.get(isTrue(values.get(0)) ? 1 : 2);
        }
        if (expression instanceof Expression.Call call) {
            return call(call.function(), valueOf(call.argument()));
        }
        return expression instanceof Expression.Name name ? lookUp(name) : ((Expression.Literal) expression).value();
    }

    private String lookUp(Expression.Name name) {
        Window window = editor.get(Windows.class).current();
        if (name.name().equals("_")) {
            return Lines.string(window.buffer().text(), window.cursor());
        }
        if (!name.dollar()) {
            return option(name.name());
        }
        if (isSupplied(name.name())) {
            return supplied.get(name.name().charAt(0) - '1');
        }
        return editor.host()
                .variable(name.name())
                .orElseGet(() ->
                        editor.extensions().find(Option.class, name.name()).isPresent() ? option(name.name()) : "");
    }

    private String call(String name, String argument) {
        ExFunction function = editor.extensions()
                .find(ExFunction.class, name)
                .orElseThrow(() -> new EditorException("Unknown function: " + name));
        editor.get(Trust.class).require(function.risk(), name + "()");
        StringBuilder result = new StringBuilder();
        editor.guard(function, () -> result.append(function.body().apply(editor, argument)));
        return result.toString();
    }
}
