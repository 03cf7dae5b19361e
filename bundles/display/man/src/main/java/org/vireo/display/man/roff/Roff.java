package org.vireo.display.man.roff;

import java.util.Collections;
import java.util.Iterator;
import org.vireo.api.core.Cancellation;
import org.vireo.api.display.Page;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.typeset.Document;

/** Interprets one page. It starts no program, and neither reads nor writes a file. */
public final class Roff {
    /** How the running macro or loop is to go on. */
    enum Flow {
        ON,
        RETURN,
        BREAK,
        CONTINUE
    }

    private final byte[] source;
    private final Cancellation cancellation;
    private final Budget budget;
    private final Output output;
    private final Syntax syntax = new Syntax();
    private final Definitions definitions = new Definitions();
    private final NumberRegisters registers = new NumberRegisters();
    private final Expander expander = new Expander(this);
    private final Inline inline = new Inline(this);
    private final Traps traps = new Traps();
    private Iterator<Line> input = Collections.emptyIterator();

    Flow flow = Flow.ON;

    /** Prepares to set a source. Macro packages are then added to its {@link #definitions}. */
    public Roff(byte[] source, Document document, Page page) {
        this.source = source;
        cancellation = page.editor().cancellation();
        budget = new Budget(source.length);
        output = new Output(
                new Transcript(source, document, page.settings().get(OptionKeys.LIST)), page.width(), budget);
        new ControlRequests(this).install();
        new DefiningRequests(this).install();
        new LayoutRequests(this).install(page.width());
    }

    public void run() {
        input = new Input(Phrase.decode(source), syntax);
        while (input.hasNext()) {
            budget.startLine();
            interpret(input.next());
            flow = Flow.ON;
        }
        traps.endOfPage();
        output.finish();
    }

    /** Interprets lines that were set aside, such as those of a table's cell. */
    public void run(Iterator<Line> lines) {
        Iterator<Line> outer = input;
        input = lines;
        budget.nest(() -> {
            while (flow == Flow.ON && lines.hasNext()) {
                interpret(lines.next());
            }
        });
        input = outer;
    }

    /** The lines after the running request, for one that takes some. */
    public Iterator<Line> input() {
        return input;
    }

    public Output output() {
        return output;
    }

    public Definitions definitions() {
        return definitions;
    }

    public NumberRegisters registers() {
        return registers;
    }

    public Traps traps() {
        return traps;
    }

    /** Prints a phrase within the current line of text. */
    public void print(Phrase phrase) {
        inline.print(expander.expand(phrase), output);
    }

    /** Prints a phrase in a font, and goes back to the one before. */
    public void print(Phrase phrase, Font font) {
        Font before = output.font();
        output.setFont(font);
        print(phrase);
        output.setFont(before);
    }

    /** Prints what a macro has kept, and may print any number of times: so only as long as the budget lasts. */
    public void printAgain(Phrase phrase, Font font) {
        if (budget.spend(phrase.length())) {
            print(phrase, font);
        }
    }

    /** Ends a line of text, whose newline is at an offset. */
    public void endLine(int newline) {
        traps.endOfLine(output.endLine(newline));
    }

    /** What a phrase would print, without its fonts. */
    public String plain(Phrase phrase) {
        return inline.plain(expander.expand(phrase));
    }

    /** How many columns a phrase takes, not counting its strings and registers. */
    public int width(Phrase phrase) {
        return inline.width(phrase);
    }

    Budget budget() {
        return budget;
    }

    Syntax syntax() {
        return syntax;
    }

    Expander expander() {
        return expander;
    }

    Inline inline() {
        return inline;
    }

    void interpret(Line line) {
        Phrase phrase = line.phrase();
        cancellation.check();
        output.startLine(phrase.offsetAt(0));
        if (syntax.startsRequest(phrase)) {
            request(line.from(phrase.skipBlanks(1)), phrase.charAt(0) == syntax.control);
        } else {
            text(line);
        }
    }

    /** Runs a line that starts with the name of a request or macro. An unknown one does nothing. */
    void request(Line written, boolean breaks) {
        Line line = written;
        int end = nameEnd(line.phrase());
        if (line.phrase().charAt(end) == '\\' && "*$n".indexOf(line.phrase().charAt(end + 1)) >= 0) {
            int blank = Escapes.find(line.phrase(), end, " ");
            Phrase start = expander.expand(line.phrase().slice(0, blank));
            line = new Line(start.plus(line.phrase().from(blank)), line.end());
            end = nameEnd(line.phrase());
        }
        Phrase name = line.phrase().slice(0, end);
        Definitions.Definition definition = definitions.find(name.text());
        if (definition != null) {
            invoke(definition, new Call(this, name, line.from(line.phrase().skipBlanks(end)), breaks));
        }
    }

    /** Runs a macro with no arguments, as a trap does. */
    void spring(String macro) {
        budget.nest(() -> request(new Line(Phrase.of(macro), Phrase.GENERATED), true));
    }

    private void invoke(Definitions.Definition definition, Call call) {
        Phrase body = definition.body;
        if (definition.action != null) {
            definition.action.accept(call);
        }
        if (!body.isEmpty() && budget.spend(body.length())) {
            expander.withArguments(call.name(), call.arguments(), () -> run(new Input(body, syntax)));
            flow = flow == Flow.RETURN ? Flow.ON : flow;
        }
    }

    private void text(Line line) {
        Phrase written = line.phrase();
        Phrase phrase = expander.expand(written);
        if (syntax.startsRequest(phrase)) {
            budget.nest(() -> interpret(new Line(phrase, line.end())));
        } else if (phrase.skipBlanks(0) < phrase.length()) {
            if (phrase.charAt(0) == ' ' && output.column() == 0 && output.fills()) {
                output.endRow();
                int indentEnd = phrase.skipBlanks(0);
                output.setUnbreakable(true);
                inline.print(phrase.slice(0, indentEnd), output);
                output.setUnbreakable(false);
                inline.print(phrase.from(indentEnd), output);
            } else {
                inline.print(phrase, output);
            }
            endLine(line.end());
        } else if (!written.text().contains("\\}") && !written.text().contains("\\{")) {
            output.emptyLine(line.end());
        }
    }

    private static int nameEnd(Phrase line) {
        int end = 0;
        while (" \t\\\n".indexOf(line.charAt(end)) < 0) {
            end++;
        }
        return end;
    }
}
