package org.vireo.text.regex;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;

/** Bracket expressions, such as {@code [^a-z[:digit:]]}. */
final class Bracket {
    private static final Set<String> CLASSES = Set.of(
            "alnum", "alpha", "ascii", "blank", "cntrl", "digit", "graph", "lower", "print", "punct", "space", "upper",
            "xdigit");
    private static final String ESCAPES = "]^-\\tenrb";
    private static final String ESCAPED = "]^-\\\t\033\n\r\b";

    private final String body;
    private final BitSet members = new BitSet();
    private int at;

    private Bracket(String body) {
        this.body = body;
    }

    /** The index of the bracket that closes an expression whose body starts at an index; -1 if none does. */
    static int end(String source, int from) {
        int at = source.startsWith("^", from) ? from + 1 : from;
        for (at += source.startsWith("]", at) ? 1 : 0; at < source.length(); at++) {
            if (source.charAt(at) == ']') {
                return at;
            }
            if (isEscape(source, at)) {
                at++;
            } else if (className(source, at) != null) {
                at = source.indexOf(":]", at + 2) + 1;
            }
        }
        return -1;
    }

    /** Joni's form of the expression with this body. It matches a newline only if it names one. */
    static String translate(String body) {
        return new Bracket(body).translate();
    }

    /** The same, with the other case of each letter. Joni's own way would let {@code [ß]} match two letters. */
    static String translateInEitherCase(String body) {
        Bracket bracket = new Bracket(body.replaceAll("\\[:(upp|low)er:]", "[:alpha:]"));
        String own = bracket.translate();
        StringBuilder others = new StringBuilder();
        bracket.members.stream()
                .filter(Character::isLetter)
                .flatMap(letter -> IntStream.of(Character.toUpperCase(letter), Character.toLowerCase(letter)))
                .filter(other -> !bracket.members.get(other))
                .distinct()
                .forEach(others::appendCodePoint);
        return own.substring(0, own.length() - 1) + others + "]";
    }

    /** The characters that the expression with this body matches; none if it is negated, or names a class. */
    static BitSet members(String body) {
        Bracket bracket = new Bracket(body);
        bracket.translate();
        return body.startsWith("^") || body.contains("[:") ? new BitSet() : bracket.members;
    }

    private String translate() {
        boolean negated = body.startsWith("^");
        StringBuilder out = new StringBuilder(negated ? "[^\\n" : "[");
        for (at = negated ? 1 : 0; at < body.length(); ) {
            String name = className(body, at);
            if (name != null) {
                out.append(namedClass(name));
                at += name.length() + 4;
                continue;
            }
            int low = member();
            members.set(low);
            out.append(Translator.literal(low));
            if (body.startsWith("-", at) && at + 1 < body.length()) {
                at++;
                int high = member();
                if (high < low) {
                    throw new EditorException("Reverse range in [" + body + "]");
                }
                members.set(low, high + 1);
                out.append('-').append(Translator.literal(high));
                if (low < '\n' && high > '\n' && !negated) {
                    out.insert(1, "[^\\n]&&");
                }
            }
        }
        return out.append(']').toString();
    }

    private int member() {
        boolean escape = isEscape(body, at);
        int member = escape ? ESCAPED.charAt(ESCAPES.indexOf(body.charAt(at + 1))) : body.codePointAt(at);
        at += escape ? 2 : Character.charCount(member);
        return member;
    }

    private static String namedClass(String name) {
        return switch (name) {
            case "space", "cntrl", "ascii" -> "[[:" + name + ":]&&[^\\n]]";
            case "punct" -> "!-\\/:-@\\[-`{-~";
            default -> "[:" + name + ":]";
        };
    }

    private static boolean isEscape(String source, int at) {
        return source.charAt(at) == '\\' && at + 1 < source.length() && ESCAPES.indexOf(source.charAt(at + 1)) >= 0;
    }

    private static @Nullable String className(String source, int at) {
        int end = source.startsWith("[:", at) ? source.indexOf(":]", at + 2) : -1;
        return end >= 0 && CLASSES.contains(source.substring(at + 2, end)) ? source.substring(at + 2, end) : null;
    }
}
