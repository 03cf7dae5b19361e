package org.vireo.display.man.macros;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.vireo.display.man.roff.Call;
import org.vireo.display.man.roff.Font;
import org.vireo.display.man.roff.Output;
import org.vireo.display.man.roff.Phrase;
import org.vireo.display.man.roff.Roff;

/**
 * Sets mdoc's lines, in which macros call one another and the blanks between words are implied. The macros themselves
 * are in the classes that {@link Mdoc} installs.
 */
final class MdocLine {
    private static final int DEEPEST = 40;

    private final Roff roff;
    private final Output output;
    private final Map<String, Macro> callable = new HashMap<>();

    /** For each {@code Xo} that has extended a line, what waits for its {@code Xc}. */
    private final Deque<List<Runnable>> extensions = new ArrayDeque<>();

    private boolean spaced = true;
    private boolean printed;
    private int depth;

    /** The heading of the current section. Some macros set more in SYNOPSIS, and in AUTHORS. */
    String section = "";

    /** What a macro does with the rest of its line. Whatever it leaves is set after it. */
    interface Macro {
        void run(Phrase name, Arguments rest);
    }

    MdocLine(Roff roff) {
        this.roff = roff;
        output = roff.output();
        defineCallable("Xo", (name, rest) -> extensions.push(new ArrayList<>()));
        defineCallable("Xc", (name, rest) -> endExtension());
        defineCallable("Ns", (name, rest) -> output.glue());
        define("Sm", (name, rest) -> {
            Phrase mode = rest.next();
            spaced = mode.isEmpty() ? !spaced : mode.is("on");
            output.blank(Phrase.GENERATED);
        });
    }

    /** Defines a macro that must start its line. */
    void define(String name, Macro macro) {
        roff.definitions().define(name, call -> {
            Arguments arguments = new Arguments(withTabsAsMacros(call));
            printed = false;
            macro.run(call.name(), arguments);
            set(arguments);
            if (printed && (output.fills() ? spaced : extensions.isEmpty())) {
                roff.endLine(call.end());
            }
        });
    }

    /** Defines a macro that may also be an argument of another. */
    void defineCallable(String name, Macro macro) {
        callable.put(name, macro);
        define(name, macro);
    }

    boolean inSynopsis() {
        return section.equals("SYNOPSIS") || roff.registers().get("nS") > 0;
    }

    boolean isMacro(Phrase argument) {
        return argument.length() <= 3 && callable.containsKey(argument.text());
    }

    /** Whether the next argument is neither a macro nor punctuation. */
    boolean hasWord(Arguments rest) {
        return rest.hasNext() && !isMacro(rest.peek()) && !Arguments.isPunctuation(rest.peek());
    }

    /** Sets all that is left: words, punctuation and macros. */
    void set(Arguments rest) {
        depth++;
        while (rest.hasNext()) {
            Phrase argument = rest.next();
            Macro macro = depth < DEEPEST ? callable.get(argument.text()) : null;
            if (macro != null) {
                macro.run(argument, rest);
            } else if (!punctuate(argument)) {
                word(argument);
            }
        }
        depth--;
    }

    /** Hands on each word up to the next macro, and sets the punctuation among them. */
    void eachWord(Arguments rest, Consumer<Phrase> setter) {
        while (rest.hasNext() && !isMacro(rest.peek())) {
            Phrase argument = rest.next();
            if (!punctuate(argument)) {
                setter.accept(argument);
            }
        }
    }

    void setOpeningPunctuation(Arguments rest) {
        while (Arguments.opens(rest.peek())) {
            open(rest.next());
        }
    }

    void word(Phrase word) {
        word(word, output.font());
    }

    void word(Phrase word, Font font) {
        blank(word.offsetBefore());
        roff.print(word, font);
        printed = true;
    }

    /** Sets a word that was kept from an earlier line, as belonging to a macro. */
    void recall(Phrase name, String word, Font font) {
        blank(name.offsetBefore());
        roff.printAgain(Phrase.of(word, name.offsetAt(0)), font);
        printed = true;
    }

    /** Sets words that a macro stands for. */
    void generate(Phrase name, String words) {
        word(Phrase.of(words, name.offsetAt(0)));
    }

    /** Sets something that the next word touches. */
    void open(Phrase mark) {
        word(mark);
        output.glue();
    }

    /** Sets something that touches the last word. */
    void close(Phrase mark) {
        output.glue();
        word(mark);
    }

    void close(String mark) {
        close(Phrase.of(mark));
    }

    /** Sets something, then ends it: at once or, if an {@code Xo} in it has extended the line, at the {@code Xc}. */
    void setAndEnd(Runnable setter, Runnable ending) {
        int before = extensions.size();
        setter.run();
        if (extensions.size() > before) {
            extensions.element().add(ending);
        } else {
            ending.run();
        }
    }

    /** Notes that what was printed has been ended, so that the line's end adds nothing. */
    void settle() {
        printed = false;
    }

    /** Ends whatever still lacks its {@code Xc}. */
    void endExtensions() {
        while (!extensions.isEmpty()) {
            endExtension();
        }
    }

    private void endExtension() {
        if (!extensions.isEmpty()) {
            extensions.pop().forEach(Runnable::run);
        }
    }

    private void blank(int offset) {
        if (spaced) {
            output.blank(offset);
        }
    }

    private boolean punctuate(Phrase argument) {
        if (Arguments.opens(argument)) {
            open(argument);
        } else if (Arguments.closes(argument)) {
            close(argument);
        } else if (argument.is("|")) {
            word(argument);
        }
        return Arguments.isPunctuation(argument);
    }

    /** In an item of a column list, a tab parts cells just as {@code Ta} does. */
    private static List<Phrase> withTabsAsMacros(Call call) {
        if (!call.name().is("It")) {
            return call.arguments();
        }
        List<Phrase> parts = new ArrayList<>();
        for (Phrase argument : call.arguments()) {
            int start = 0;
            for (int tab = argument.text().indexOf('\t');
                    tab >= 0;
                    tab = argument.text().indexOf('\t', start)) {
                if (tab > start) {
                    parts.add(argument.slice(start, tab));
                }
                parts.add(Phrase.of("Ta", argument.offsetAt(tab)));
                start = tab + 1;
            }
            if (start == 0 || start < argument.length()) {
                parts.add(argument.from(start));
            }
        }
        return parts;
    }
}
