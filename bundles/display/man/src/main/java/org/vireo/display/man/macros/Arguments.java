package org.vireo.display.man.macros;

import java.util.List;
import java.util.function.Predicate;
import org.vireo.display.man.roff.Phrase;
import org.vireo.display.man.roff.Roff;

/** The arguments of an mdoc line that are yet to be dealt with. Some are macros, and some punctuation. */
final class Arguments {
    private final List<Phrase> all;
    private int at;
    private int end;

    Arguments(List<Phrase> all) {
        this.all = all;
        end = all.size();
    }

    /** Arguments with blanks between. */
    static Phrase joined(List<Phrase> arguments) {
        if (arguments.size() == 1) {
            return arguments.get(0);
        }
        Phrase.Builder joined = new Phrase.Builder();
        for (int index = 0; index < arguments.size(); index++) {
            Phrase argument = arguments.get(index);
            joined.append(index > 0 ? " " : "", argument.offsetBefore()).append(argument);
        }
        return joined.build();
    }

    static String plain(Roff roff, List<Phrase> arguments) {
        return roff.plain(joined(arguments));
    }

    static boolean opens(Phrase argument) {
        return argument.is("(") || argument.is("[");
    }

    static boolean closes(Phrase argument) {
        return argument.length() == 1 && ".,:;)]?!".indexOf(argument.charAt(0)) >= 0;
    }

    static boolean isPunctuation(Phrase argument) {
        return opens(argument) || closes(argument) || argument.is("|");
    }

    boolean hasNext() {
        return at < end;
    }

    /** The next one; empty, after the last. */
    Phrase peek() {
        return hasNext() ? all.get(at) : Phrase.EMPTY;
    }

    Phrase next() {
        return hasNext() ? all.get(at++) : Phrase.EMPTY;
    }

    List<Phrase> remaining() {
        return all.subList(at, end);
    }

    /** Takes those up to one that stops them, or up to the end. */
    Arguments takeUntil(Predicate<Phrase> stop) {
        int start = at;
        while (hasNext() && !stop.test(peek())) {
            at++;
        }
        return new Arguments(all.subList(start, at));
    }

    /** Takes the closing punctuation off the end. */
    Arguments takeTrailingPunctuation() {
        int last = end;
        while (end > at && closes(all.get(end - 1))) {
            end--;
        }
        return new Arguments(all.subList(end, last));
    }
}
