package org.vireo.text.regex;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;

/** Bracket expressions, such as {@code [^a-z[:digit:]]}. */
final class Bracket {
    private static final Set<String> CLASSES = Set.of(
            "alnum",
            "alpha",
            "ascii",
            "blank",
            "cntrl",
            "digit",
            "graph",
            "lower",
            "print",
            "punct",
            "space",
            "upper",
            "xdigit",
            "return",
            "tab",
            "escape",
            "backspace",
            "ident",
            "keyword",
            "fname");

    /** Latin letters, with all their accents, lie below this. */
    private static final int LATIN_END = 0x1F00;

    private static final String ESCAPES = "]^-\\tenrb";
    private static final String ESCAPED = "]^-\\\t\033\n\r\b";

    private final String body;
    private final String keyword;
    private final BitSet members = new BitSet();
    private int at;

    private Bracket(String body, String keyword) {
        this.keyword = keyword;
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
            } else if (elementEnd(source, at) > 0) {
                at = elementEnd(source, at) - 1;
            }
        }
        return -1;
    }

    /** Joni's form of the expression with this body. It matches a newline only if it names one. */
    static String translate(String body, String keyword, boolean eitherCase) {
        return eitherCase ? translateInEitherCase(body, keyword) : new Bracket(body, keyword).translate();
    }

    /** The same, with the other case of each letter. Joni's own way would let {@code [ß]} match two letters. */
    private static String translateInEitherCase(String body, String keyword) {
        Bracket bracket = new Bracket(body.replaceAll("\\[:(upp|low)er:]", "[:alpha:]"), keyword);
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
        Bracket bracket = new Bracket(body, Dialect.WORD);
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
            if (body.startsWith("[=", at) && elementEnd(body, at) > 0) {
                equivalents(member()).forEach(letter -> {
                    members.set(letter);
                    out.append(Classes.literal(letter));
                });
                continue;
            }
            int low = member();
            members.set(low);
            out.append(Classes.literal(low));
            if (body.startsWith("-", at) && at + 1 < body.length()) {
                at++;
                int high = member();
                if (high < low) {
                    throw new EditorException("Reverse range in [" + body + "]");
                }
                members.set(low, high + 1);
                out.append('-').append(Classes.literal(high));
                if (low < '\n' && high > '\n' && !negated) {
                    out.insert(1, "[^\\n]&&");
                }
            }
        }
        return out.append(']').toString();
    }

    private int member() {
        CharacterCode code = body.charAt(at) == '\\' ? CharacterCode.at(body, at + 1) : null;
        if (code != null) {
            at = code.end();
            return code.checked();
        }
        if (elementEnd(body, at) > 0) {
            int element = body.codePointAt(at + 2);
            at = elementEnd(body, at);
            return element;
        }
        boolean escape = isEscape(body, at);
        int member = escape ? ESCAPED.charAt(ESCAPES.indexOf(body.charAt(at + 1))) : body.codePointAt(at);
        at += escape ? 2 : Character.charCount(member);
        return member;
    }

    /** The index after a {@code [.a.]} or {@code [=a=]} that starts at an index; -1 if none does. */
    private static int elementEnd(String source, int at) {
        if (at + 4 >= source.length() || !(source.startsWith("[.", at) || source.startsWith("[=", at))) {
            return -1;
        }
        int after = source.offsetByCodePoints(at + 2, 1);
        return source.startsWith(source.charAt(at + 1) + "]", after) ? after + 2 : -1;
    }

    /** A character, and those that differ from it only by an accent. */
    private static IntStream equivalents(int character) {
        int base = baseOf(character);
        return IntStream.concat(
                IntStream.of(character), IntStream.range('A', LATIN_END).filter(other -> baseOf(other) == base));
    }

    private static int baseOf(int character) {
        int stroked = "ØøĐđĦħŁłŦŧ".indexOf(character);
        return stroked >= 0
                ? "OoDdHhLlTt".charAt(stroked)
                : Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                        .codePointAt(0);
    }

    private String namedClass(String name) {
        return switch (name) {
            case "space", "cntrl", "ascii" -> "[[:" + name + ":]&&[^\\n]]";
            case "punct" -> "!-\\/:-@\\[-`{-~";
            case "return" -> "\\r";
            case "tab" -> "\\t";
            case "escape" -> "\\e";
            case "backspace" -> "\\x08";
            case "ident" -> "\\w";
            case "keyword" -> keyword.replaceFirst("^\\(\\?-i:(.*)\\)$", "$1");
            case "fname" -> Classes.FILE_NAME;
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
