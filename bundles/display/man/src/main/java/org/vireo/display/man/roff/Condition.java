package org.vireo.display.man.roff;

import java.util.function.BooleanSupplier;
import org.vireo.api.text.Chars;

/**
 * What {@code .if}, {@code .ie} and {@code .while} test. It is found in a line unexpanded, so that a loop can test it
 * again.
 */
record Condition(int end, BooleanSupplier test) {
    /** Reads the condition that a phrase starts with. */
    static Condition read(Roff roff, Phrase phrase) {
        int at = 0;
        while (phrase.charAt(at) == '!') {
            at++;
        }
        Condition plain = readPlain(roff, phrase, at);
        return at % 2 == 0 ? plain : new Condition(plain.end, () -> !plain.holds());
    }

    boolean holds() {
        return test.getAsBoolean();
    }

    private static Condition readPlain(Roff roff, Phrase phrase, int at) {
        char kind = phrase.charAt(at);
        if ("notev".indexOf(kind) >= 0) {
            return new Condition(at + 1, () -> kind == 'n' || kind == 'o');
        }
        if ("drcmFS".indexOf(kind) >= 0) {
            int start = phrase.skipBlanks(at + 1);
            int end = kind == 'c' ? Escapes.skip(phrase, start) : wordEnd(phrase, start);
            return new Condition(end, () -> exists(roff, kind, roff.expander().expand(phrase.slice(start, end))));
        }
        boolean numeric =
                kind == '\\' ? "n*$wABE{".indexOf(phrase.charAt(at + 1)) >= 0 : "0123456789+-(.| \n".indexOf(kind) >= 0;
        if (numeric) {
            int end = wordEnd(phrase, at);
            return new Condition(end, () -> {
                String expression =
                        roff.expander().expand(phrase.slice(at, end)).text();
                return Arithmetic.evaluate(expression, 'u').orElse(0) > 0;
            });
        }
        int first = Escapes.skip(phrase, at);
        String delimiter = phrase.slice(at, first).text();
        int middle = Escapes.find(phrase, first, delimiter);
        int last = Escapes.find(phrase, middle + delimiter.length(), delimiter);
        return new Condition(
                last + delimiter.length(),
                () -> roff.plain(phrase.slice(first, middle))
                        .equals(roff.plain(phrase.slice(middle + delimiter.length(), last))));
    }

    private static boolean exists(Roff roff, char kind, Phrase name) {
        return switch (kind) {
            case 'd' -> roff.definitions().find(name.text()) != null;
            case 'r' -> roff.registers().has(name.text());
            case 'c' -> roff.inline().exists(name);
            case 'F' -> Font.named(name.text()).isPresent();
            default -> false;
        };
    }

    private static int wordEnd(Phrase phrase, int start) {
        int at = start;
        for (int depth = 0; at < phrase.length() && !phrase.text().startsWith("\\{", at); ) {
            char character = phrase.charAt(at);
            if (Chars.isBlank(character) && depth <= 0) {
                break;
            }
            depth += character == '(' ? 1 : character == ')' ? -1 : 0;
            at = Escapes.skip(phrase, at);
        }
        return at;
    }
}
