package org.vireo.display.man.macros;

import org.vireo.display.man.roff.Arithmetic;
import org.vireo.display.man.roff.Font;
import org.vireo.display.man.roff.Output;
import org.vireo.display.man.roff.Phrase;
import org.vireo.display.man.roff.Roff;

/** The mdoc macros for commands and functions, which lay out a SYNOPSIS by themselves. */
final class MdocNames {
    private static final int CONTINUATION = 4 * Arithmetic.COLUMN;

    /** The kinds of declaration. Those of one kind, but for functions, need no empty row between. */
    private enum Declaration {
        NONE,
        DIRECTIVE,
        VARIABLE,
        TYPE,
        FUNCTION
    }

    private final Roff roff;
    private final Output output;
    private final MdocLine line;
    private final MdocBlocks blocks;
    private String pageName = "";
    private Declaration last = Declaration.NONE;
    private boolean inFunction;
    private int parameters;

    MdocNames(Roff roff, MdocLine line, MdocBlocks blocks) {
        this.roff = roff;
        this.line = line;
        this.blocks = blocks;
        output = roff.output();
    }

    void install() {
        line.defineCallable("Nm", this::name);
        line.define("Nm", (name, rest) -> {
            if (line.inSynopsis() && !blocks.inList()) {
                int width = line.hasWord(rest) ? roff.width(rest.peek()) : pageName.length();
                hang((width + 1) * Arithmetic.COLUMN);
            }
            name(name, rest);
        });
        line.defineCallable("In", this::include);
        line.define("Fd", (name, rest) -> {
            declare(Declaration.DIRECTIVE);
            line.eachWord(rest, word -> line.word(word, Font.BOLD));
            output.endRow();
        });
        line.defineCallable("Cd", (name, rest) -> declaration(Declaration.DIRECTIVE, rest, Font.BOLD));
        line.defineCallable("Vt", (name, rest) -> declaration(Declaration.VARIABLE, rest, Font.ITALIC));
        line.defineCallable("Ft", (name, rest) -> declaration(Declaration.TYPE, rest, Font.ITALIC));
        line.defineCallable("Fn", (name, rest) -> {
            beginFunction(rest);
            while (line.hasWord(rest)) {
                parameter(rest.next());
            }
            endFunction();
        });
        line.define("Fo", (name, rest) -> beginFunction(rest));
        line.defineCallable("Fa", (name, rest) -> line.eachWord(rest, this::parameter));
        line.defineCallable("Fc", (name, rest) -> endFunction());
    }

    /** What the first {@code .Nm} said. */
    String pageName() {
        return pageName;
    }

    private void name(Phrase name, Arguments rest) {
        line.setOpeningPunctuation(rest);
        if (!line.hasWord(rest)) {
            line.recall(name, pageName, Font.BOLD);
        } else if (pageName.isEmpty()) {
            pageName = rest.peek().text();
        }
        line.eachWord(rest, word -> line.word(word, Font.BOLD));
    }

    private void include(Phrase name, Arguments rest) {
        if (line.inSynopsis()) {
            declare(Declaration.DIRECTIVE);
            line.word(Phrase.of("#include", name.offsetAt(0)), Font.BOLD);
        }
        Phrase header = rest.next();
        line.word(
                Phrase.of("<", header.offsetBefore()).plus(header).plus(Phrase.of(">")),
                line.inSynopsis() ? Font.BOLD : Font.ITALIC);
    }

    private void declaration(Declaration kind, Arguments rest, Font font) {
        declare(kind);
        line.eachWord(rest, word -> line.word(word, font));
    }

    private void declare(Declaration kind) {
        if (line.inSynopsis()) {
            boolean belongs = kind == Declaration.FUNCTION ? last == Declaration.TYPE : last == kind;
            if (!belongs) {
                output.gap();
            }
            hang(CONTINUATION);
            last = kind;
        }
    }

    private void hang(int indent) {
        output.endRow();
        output.setIndent(Arithmetic.sum(blocks.margin(), indent));
        output.indentNextRow(blocks.margin());
    }

    private void beginFunction(Arguments rest) {
        declare(Declaration.FUNCTION);
        line.setOpeningPunctuation(rest);
        line.word(rest.next(), Font.BOLD);
        line.close("(");
        output.glue();
        inFunction = true;
        parameters = 0;
    }

    private void parameter(Phrase parameter) {
        if (inFunction && parameters++ > 0) {
            line.close(",");
        }
        line.word(parameter, Font.ITALIC);
    }

    private void endFunction() {
        line.close(line.inSynopsis() ? ");" : ")");
        inFunction = false;
    }
}
