package org.vireo.display.man.roff;

import java.util.ArrayList;
import java.util.List;

/** Puts in the values of strings, registers and arguments. Escapes that print are left to {@link Inline}. */
final class Expander {
    private final Roff roff;

    /** The name of the running macro, then its arguments. */
    private List<Phrase> frame = List.of(Phrase.EMPTY);

    Expander(Roff roff) {
        this.roff = roff;
    }

    /** Expands text that is about to be used. */
    Phrase expand(Phrase phrase) {
        return expand(phrase, false);
    }

    /** Expands text that is to be kept, in roff's copy mode: a doubled backslash becomes one. */
    Phrase copy(Phrase phrase) {
        return expand(phrase, true);
    }

    void withArguments(Phrase name, List<Phrase> arguments, Runnable work) {
        List<Phrase> outer = frame;
        frame = new ArrayList<>(List.of(name));
        frame.addAll(arguments);
        work.run();
        frame = outer;
    }

    int argumentCount() {
        return frame.size() - 1;
    }

    void shift(int count) {
        if (count > 0 && argumentCount() > 0 && roff.budget().spend(argumentCount())) {
            frame.subList(1, Math.min(count, argumentCount()) + 1).clear();
        }
    }

    private Phrase expand(Phrase phrase, boolean copying) {
        if (phrase.text().indexOf('\\') < 0) {
            return phrase;
        }
        Phrase.Builder result = new Phrase.Builder();
        roff.budget().nest(() -> expandInto(result, phrase, copying));
        return result.build();
    }

    private void expandInto(Phrase.Builder result, Phrase written, boolean copying) {
        Phrase phrase = copying ? written : withPlainEscapes(written);
        String text = phrase.text();
        int done = 0;
        for (int slash = text.indexOf('\\'); slash >= 0; slash = text.indexOf('\\', done)) {
            char kind = phrase.charAt(slash + 1);
            result.append(phrase, done, slash);
            done = slash + 2;
            if ("*$ngV".indexOf(kind) >= 0 || (!copying && "wABR".indexOf(kind) >= 0)) {
                done = Escapes.skip(phrase, slash);
                interpolate(result, phrase, slash, done, copying);
            } else if (copying && (kind == '\\' || kind == '.')) {
                result.append(kind, phrase.offsetAt(kind == '.' ? slash + 1 : slash));
            } else if (copying || (kind != '{' && kind != '}')) {
                result.append(phrase, slash, done);
            }
        }
        result.append(phrase, done, phrase.length());
    }

    /** Turns each backslash and E, which copy mode leaves alone, into the escape character that it stands for. */
    private static Phrase withPlainEscapes(Phrase phrase) {
        if (!phrase.text().contains("\\E")) {
            return phrase;
        }
        Phrase.Builder plain = new Phrase.Builder();
        for (int at = 0; at < phrase.length(); at++) {
            plain.append(phrase, at, at + 1);
            if (phrase.charAt(at) == '\\' && phrase.charAt(++at) != 'E') {
                plain.append(phrase, at, at + 1);
            }
        }
        return plain.build();
    }

    private void interpolate(Phrase.Builder result, Phrase phrase, int slash, int end, boolean copying) {
        Phrase argument = expand(Escapes.argument(phrase, slash, end));
        String name = argument.text();
        int offset = phrase.offsetAt(slash);
        switch (phrase.charAt(slash + 1)) {
            case '*' -> {
                int blank = name.indexOf(' ');
                Phrase body = roff.definitions().body(blank < 0 ? name : name.substring(0, blank));
                Runnable insertion = () -> insert(result, body, offset, copying);
                if (blank < 0) {
                    insertion.run();
                } else {
                    withArguments(argument.slice(0, blank), Call.split(argument.from(blank)), insertion);
                }
            }
            case '$' -> insertArguments(result, name, offset, copying);
            case 'n' -> {
                char sign = phrase.charAt(slash + 2);
                result.append(roff.registers().interpolate(name, sign == '+' ? 1 : sign == '-' ? -1 : 0), offset);
            }
            case 'w' -> result.append(Integer.toString(roff.inline().width(argument) * Arithmetic.COLUMN), offset);
            case 'A' -> result.append(name.isEmpty() || name.contains(" ") || name.contains("\\") ? '0' : '1', offset);
            case 'B' -> result.append(Arithmetic.isExpression(name) ? '1' : '0', offset);
            case 'R' -> {
                String[] assignment = name.split(" +", 2);
                roff.registers().assign(assignment[0], assignment.length > 1 ? assignment[1] : "");
            }
            default -> {
                // The environment is not a page's to read, so it is empty. So is a register's format.
            }
        }
    }

    private void insertArguments(Phrase.Builder result, String which, int offset, boolean copying) {
        if (which.equals("*") || which.equals("@") || which.equals("^")) {
            String quote = which.equals("*") ? "" : "\"";
            for (int index = 1; index < frame.size() && roff.budget().spend(0); index++) {
                Phrase argument = frame.get(index);
                result.append(index > 1 ? " " : "", argument.offsetBefore()).append(quote, offset);
                insert(result, argument, offset, copying);
                result.append(quote, offset);
            }
            return;
        }
        int index = Arithmetic.evaluate(which, 'u').orElse(-1);
        if (index >= 0 && index < frame.size()) {
            insert(result, frame.get(index), offset, copying);
        }
    }

    private void insert(Phrase.Builder result, Phrase value, int offset, boolean copying) {
        if (roff.budget().spend(value.length())) {
            roff.budget().nest(() -> expandInto(result, value.placedAt(offset), copying));
        }
    }
}
