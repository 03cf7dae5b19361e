package org.vireo.evaluator.expr;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.expr.Expressions;
import org.vireo.api.text.Glyphs;

/** The functions on strings and numbers. */
final class TextFunctions {
    static final List<ExFunction> ALL = List.of(
            pure(
                    "strlen",
                    "The number of characters.",
                    text -> Integer.toString(text.codePointCount(0, text.length()))),
            pure("toupper", "The text in capitals.", text -> text.toUpperCase(Locale.ROOT)),
            pure("tolower", "The text in small letters.", text -> text.toLowerCase(Locale.ROOT)),
            test("isnumber", "Whether it is a number.", (editor, text) -> Values.isNumber(text)),
            pure("hex", "A number in hex, after 0x.", text -> "0x" + Long.toHexString(Values.number(text))),
            pure("octal", "A number in octal, after 0.", text -> "0" + Long.toOctalString(Values.number(text))),
            pure("char", "The character with this code.", TextFunctions::character),
            pure(
                    "ascii",
                    "The code of the first character; 0 if there is none.",
                    text -> Integer.toString((text + "\0").codePointAt(0))),
            pure("list", "The text with control characters as ^X.", Glyphs::printable),
            pure(
                    "htmlsafe",
                    "The text with <, > and & as entities.",
                    text -> text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")),
            pure(
                    "quote",
                    "(chars, text): the text with a backslash before each of chars, and each backslash.",
                    text -> quote(Values.pair(text))),
            pure("unquote", "(chars, text): the reverse of quote.", text -> unquote(Values.pair(text))),
            pure("rand", "A number from 1 to this one, or one of a list, at random.", TextFunctions::random));

    private TextFunctions() {}

    static ExFunction pure(String name, String help, UnaryOperator<String> body) {
        return new ExFunction(name, help, (editor, text) -> body.apply(text));
    }

    static ExFunction test(String name, String help, BiPredicate<Editor, String> body) {
        return new ExFunction(
                name, help, (editor, text) -> editor.get(Expressions.class).truth(body.test(editor, text)));
    }

    private static String character(String code) {
        long number = Values.number(code);
        if (number < 0 || number > Character.MAX_CODE_POINT) {
            throw new EditorException("No character has the code " + code);
        }
        return Character.toString((int) number);
    }

    private static String quote(List<String> arguments) {
        return arguments
                .get(1)
                .codePoints()
                .mapToObj(c -> (c == '\\' || arguments.get(0).indexOf(c) >= 0 ? "\\" : "") + Character.toString(c))
                .collect(Collectors.joining());
    }

    private static String unquote(List<String> arguments) {
        String text = arguments.get(1);
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            boolean guards = text.charAt(at) == '\\'
                    && at + 1 < text.length()
                    && (arguments.get(0) + "\\").indexOf(text.charAt(at + 1)) >= 0;
            plain.append(text.charAt(guards ? ++at : at));
        }
        return plain.toString();
    }

    private static String random(String choices) {
        Random random = ThreadLocalRandom.current();
        String[] items = choices.split(",", -1);
        return Values.isNumber(choices)
                ? Long.toString(1 + random.nextLong(Math.max(1, Values.number(choices))))
                : items[random.nextInt(items.length)];
    }
}
