package org.vireo.display.man.roff;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Glyphs;

/** Prints an expanded phrase: its characters, and the escapes for fonts, special characters and motions. */
final class Inline {
    static final int NO_BREAK_SPACE = 0xA0;

    /** Escapes that show nothing on a terminal. Any other unknown one shows its letter. */
    private static final String INVISIBLE = "|^%),/!?{}adpruDFHLMmOSsvXxYEgVn*$wABR\n";

    private static final int LONGEST_MOTION = 200;

    private final Roff roff;
    private final Map<Integer, Phrase> forCharacters = new HashMap<>();
    private final Map<String, Phrase> forNames = new HashMap<>();
    private boolean substituting;

    Inline(Roff roff) {
        this.roff = roff;
    }

    void print(Phrase phrase, Pen pen) {
        String text = phrase.text();
        int at = 0;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            if (codePoint == '\\') {
                at = escape(phrase, at, pen);
            } else {
                character(codePoint, phrase.offsetAt(at), pen);
                at += Character.charCount(codePoint);
            }
        }
    }

    String plain(Phrase phrase) {
        Ruler ruler = new Ruler();
        print(phrase, ruler);
        return ruler.text.toString();
    }

    int width(Phrase phrase) {
        Ruler ruler = new Ruler();
        print(phrase, ruler);
        return ruler.column();
    }

    /** Makes a character, plain or special, print as something else. */
    void substitute(Phrase character, Phrase replacement) {
        if (character.charAt(0) == '\\') {
            forNames.put(nameOf(character), Phrase.of(replacement.text()));
        } else if (!character.isEmpty()) {
            forCharacters.put(character.text().codePointAt(0), Phrase.of(replacement.text()));
        }
    }

    void restore(Phrase character) {
        if (character.charAt(0) == '\\') {
            forNames.remove(nameOf(character));
        } else if (!character.isEmpty()) {
            forCharacters.remove(character.text().codePointAt(0));
        }
    }

    boolean exists(Phrase character) {
        return !plain(character).isEmpty();
    }

    private static String nameOf(Phrase escape) {
        return "([C".indexOf(escape.charAt(1)) >= 0
                ? Escapes.argument(escape, 0, escape.length()).text()
                : escape.text();
    }

    private void character(int codePoint, int offset, Pen pen) {
        if (codePoint == '\t') {
            pen.tab(offset);
        } else if (forCharacters.isEmpty() || !printInstead(forCharacters.get(codePoint), offset, pen)) {
            pen.put(codePoint == '\n' ? ' ' : codePoint, offset);
        }
    }

    private void special(String name, int offset, Pen pen) {
        if (!printInstead(forNames.get(name), offset, pen)) {
            String shown = SpecialCharacters.named(name);
            for (int at = 0; at < shown.length(); at = shown.offsetByCodePoints(at, 1)) {
                pen.put(shown.codePointAt(at), offset);
            }
        }
    }

    private boolean printInstead(@Nullable Phrase replacement, int offset, Pen pen) {
        if (replacement == null || substituting || !roff.budget().spend(replacement.length())) {
            return false;
        }
        substituting = true;
        print(roff.expander().expand(replacement.placedAt(offset)), pen);
        substituting = false;
        return true;
    }

    private int escape(Phrase phrase, int slash, Pen pen) {
        char kind = phrase.charAt(slash + 1);
        int offset = phrase.offsetAt(slash);
        int end = Escapes.skip(phrase, slash);
        switch (kind) {
            case '-' -> special("\\-", offset, pen);
            case '\\', 'e' -> pen.put('\\', offset);
            case ' ', '~', '0' -> pen.put(NO_BREAK_SPACE, offset);
            case '\'' -> special("aa", offset, pen);
            case 't' -> pen.tab(offset);
            case ':' -> pen.allowBreak(offset);
            case '&' -> pen.putNothing();
            case 'c' -> pen.joinNextLine();
            case 'z' -> {
                // What comes after this character would strike over it.
                return Escapes.skip(phrase, end);
            }
            case '(', '[', 'C', 'f', 'h', 'k', 'l', 'N', 'o', 'b', 'Z' ->
                withArgument(kind, Escapes.argument(phrase, slash, end), offset, pen);
            default -> {
                if (INVISIBLE.indexOf(kind) < 0) {
                    return slash + 1;
                }
            }
        }
        return end;
    }

    private void withArgument(char kind, Phrase argument, int offset, Pen pen) {
        String text = argument.text();
        switch (kind) {
            case 'f' -> pen.selectFont(text);
            case 'h' -> pen.move(distance(text, pen), offset);
            case 'k' -> roff.registers().set(text, pen.column() * Arithmetic.COLUMN);
            case 'l' -> {
                for (int left = distance(text, pen); left > 0; left--) {
                    pen.put('_', offset);
                }
            }
            case 'N' -> special("char" + text, offset, pen);
            case 'Z' -> roff.budget().nest(() -> print(argument, pen));
            case 'o', 'b' ->
                roff.budget().nest(() -> {
                    String pile = plain(argument);
                    if (!pile.isEmpty()) {
                        pen.put(pile.codePointBefore(pile.length()), offset);
                    }
                });
            default -> special(text, offset, pen);
        }
    }

    private int distance(String expression, Pen pen) {
        int columns = Arithmetic.columns(Arithmetic.evaluate(expression, 'm').orElse(0));
        int distance = Math.min(LONGEST_MOTION, expression.startsWith("|") ? columns - pen.column() : columns);
        return distance <= 1 || roff.budget().spend(distance) ? distance : 1;
    }

    /** Notes what is printed, and how wide it is. */
    private static final class Ruler implements Pen {
        final StringBuilder text = new StringBuilder();
        private int column;

        @Override
        public void put(int codePoint, int offset) {
            text.appendCodePoint(codePoint == NO_BREAK_SPACE ? ' ' : codePoint);
            column += Glyphs.isCombining(codePoint) ? 0 : Glyphs.width(codePoint);
        }

        @Override
        public void move(int columns, int offset) {
            column = Math.max(0, column + columns);
        }

        @Override
        public int column() {
            return column;
        }
    }
}
