package org.vireo.display.man.roff;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Chars;

/** One use of a request or macro. Its arguments are expanded when they are first asked for. */
public final class Call {
    private final Roff roff;
    private final Phrase name;
    private final Line rest;
    private final boolean breaks;
    private @Nullable List<Phrase> arguments;

    Call(Roff roff, Phrase name, Line rest, boolean breaks) {
        this.roff = roff;
        this.name = name;
        this.rest = rest;
        this.breaks = breaks;
    }

    public Phrase name() {
        return name;
    }

    /** What follows the name, as it was written. */
    public Line rest() {
        return rest;
    }

    /** The offset of the line's newline. */
    public int end() {
        return rest.end();
    }

    public List<Phrase> arguments() {
        if (arguments == null) {
            arguments = split(roff.expander().copy(rest.phrase()));
        }
        return arguments;
    }

    /** An argument, counted from 0; empty if it was not given. */
    public Phrase argument(int index) {
        return index < arguments().size() ? arguments().get(index) : Phrase.EMPTY;
    }

    /** An argument as a number of basic units. */
    public OptionalInt number(int index, char unit) {
        return Arithmetic.evaluate(roff.expander().expand(argument(index)).text(), unit);
    }

    /** The arguments as a request takes them: fully expanded, with blanks kept only within parentheses. */
    List<String> words() {
        String text = roff.expander().expand(rest.phrase()).text();
        List<String> words = new ArrayList<>();
        for (int at = 0, start = 0, depth = 0; at <= text.length(); at++) {
            char character = at < text.length() ? text.charAt(at) : ' ';
            if (Chars.isBlank(character) && (depth <= 0 || at == text.length())) {
                if (at > start) {
                    words.add(text.substring(start, at));
                }
                start = at + 1;
            }
            depth += character == '(' && !words.isEmpty() ? 1 : character == ')' && depth > 0 ? -1 : 0;
        }
        return words;
    }

    /** Everything after the name as one expression, or one name. */
    String operand() {
        return roff.expander().expand(rest.phrase()).text().strip();
    }

    /** Ends the row, unless the request was written with an apostrophe. */
    void breakRow() {
        if (breaks) {
            roff.output().endRow();
        }
    }

    static List<Phrase> split(Phrase line) {
        List<Phrase> arguments = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            if (line.charAt(at) == ' ') {
                at++;
            } else if (line.charAt(at) == '"') {
                at = addQuoted(line, at + 1, arguments);
            } else {
                int start = at;
                while (at < line.length() && line.charAt(at) != ' ') {
                    at += line.charAt(at) == '\\' ? 2 : 1;
                }
                arguments.add(line.slice(start, at));
            }
        }
        return arguments;
    }

    private static int addQuoted(Phrase line, int start, List<Phrase> arguments) {
        Phrase.Builder argument = new Phrase.Builder();
        int at = start;
        while (at < line.length() && (line.charAt(at) != '"' || line.charAt(at + 1) == '"')) {
            char character = line.charAt(at);
            argument.append(line, at, character == '\\' ? at + 2 : at + 1);
            at += character == '\\' || character == '"' ? 2 : 1;
        }
        arguments.add(argument.build());
        return at + 1;
    }
}
