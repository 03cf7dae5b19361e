package org.vireo.display.man.macros;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import org.vireo.display.man.roff.Arithmetic;
import org.vireo.display.man.roff.Call;
import org.vireo.display.man.roff.Definitions;
import org.vireo.display.man.roff.Font;
import org.vireo.display.man.roff.Line;
import org.vireo.display.man.roff.Output;
import org.vireo.display.man.roff.Phrase;
import org.vireo.display.man.roff.Roff;
import org.vireo.display.man.roff.Traps;

/** The man macros, with groff's extensions and elvis's. */
public final class ManMacros {
    private static final int INDENT = 7 * Arithmetic.COLUMN;
    private static final int SUBHEADING_INDENT = 3 * Arithmetic.COLUMN;

    /** Pages made by rst2man read groff's register for the margin. */
    private static final String MARGIN = "an-margin";

    private final Roff roff;
    private final Output output;
    private final Deque<Inset> insets = new ArrayDeque<>();

    /** How far the next tagged paragraph is indented, unless it says. */
    private int prevailing = INDENT;

    private boolean spacesParagraphs = true;
    private boolean inSynopsis;
    private Phrase address = Phrase.EMPTY;

    private ManMacros(Roff roff) {
        this.roff = roff;
        output = roff.output();
    }

    public static void install(Roff roff) {
        ManMacros macros = new ManMacros(roff);
        macros.installParagraphs(roff.definitions());
        macros.installFonts(roff.definitions());
        macros.installExtensions(roff.definitions());
        roff.definitions().defineStrings("R", "\\(rg", "S", "", "Tm", "\\(tm", "lq", "\\(lq", "rq", "\\(rq");
        roff.definitions().defineStrings("la", "<", "ra", ">", "HF", "B");
        roff.registers().set("IN", INDENT);
        roff.registers().set("LL", roff.registers().get(".l"));
        roff.registers().set(MARGIN, INDENT);
    }

    private void installParagraphs(Definitions table) {
        table.define("TH", call -> {
            output.title(roff.plain(call.argument(0)) + "(" + roff.plain(call.argument(1)) + ")");
            resetMargin();
        });
        table.define("SH", call -> heading(call, 0));
        table.define("SS", call -> heading(call, SUBHEADING_INDENT));
        table.define("PP", call -> {
            paragraph();
            prevailing = INDENT;
            output.setIndent(margin());
        });
        table.alias("P", "PP");
        table.alias("LP", "PP");
        table.define("TP", call -> {
            paragraph();
            beginTag(call.number(0, 'n'));
        });
        table.define("TQ", call -> beginTag(call.number(0, 'n')));
        table.define("IP", call -> {
            paragraph();
            beginTag(call.number(1, 'n'));
            roff.print(call.argument(0), Font.ROMAN);
            output.endLabel();
        });
        table.define("HP", call -> {
            paragraph();
            prevailing = call.number(0, 'n').orElse(prevailing);
            hang(prevailing);
        });
        table.define("RS", this::beginInset);
        table.define("RE", this::endInset);
        table.define("PD", call -> spacesParagraphs = call.number(0, 'v').orElse(Arithmetic.ROW) > Arithmetic.ROW / 2);
        table.define(
                "DT",
                call -> roff.run(
                        List.of(new Line(Phrase.of(".ta T .5i"), call.end())).iterator()));
    }

    private void installFonts(Definitions table) {
        table.define("B", call -> inFont(call, Font.BOLD));
        table.define("I", call -> inFont(call, Font.ITALIC));
        table.define("SM", call -> inFont(call, output.font()));
        table.alias("SB", "B");
        table.define("BI", call -> alternate(call, Font.BOLD, Font.ITALIC));
        table.define("BR", call -> alternate(call, Font.BOLD, Font.ROMAN));
        table.define("IB", call -> alternate(call, Font.ITALIC, Font.BOLD));
        table.define("IR", call -> alternate(call, Font.ITALIC, Font.ROMAN));
        table.define("RB", call -> alternate(call, Font.ROMAN, Font.BOLD));
        table.define("RI", call -> alternate(call, Font.ROMAN, Font.ITALIC));
        table.define("ZN", call -> alternate(call, Font.FIXED, Font.ROMAN));
        table.alias("BS", "BR");
    }

    private void installExtensions(Definitions table) {
        table.define("EX", call -> {
            output.setFilling(false);
            output.setFont(Font.FIXED);
        });
        table.define("EE", call -> {
            output.setFilling(true);
            output.setFont(Font.ROMAN);
        });
        table.alias("DS", "nf");
        table.alias("DE", "fi");
        table.define("SY", this::beginSynopsis);
        table.define("YS", call -> {
            output.endRow();
            output.setIndent(margin());
            inSynopsis = false;
        });
        table.define("OP", this::option);
        table.define("MR", call -> {
            roff.print(call.argument(0), Font.ITALIC);
            if (!call.argument(1).isEmpty()) {
                enclose("(", call.argument(1), ")");
            }
            finishWith(call, 2);
        });
        table.define("UR", call -> address = call.argument(0));
        table.define("UE", call -> {
            enclose("<", address, ">");
            address = Phrase.EMPTY;
            finishWith(call, 0);
        });
        table.alias("MT", "UR");
        table.alias("ME", "UE");
        // No file is read, but Asciidoctor's pages count on these few macros of this one.
        table.define("mso", call -> {
            if (call.argument(0).is("www.tmac")) {
                table.define("URL", this::webLink);
                table.define("FTP", this::webLink);
                table.define("MTO", this::webLink);
            }
        });
    }

    private int margin() {
        return roff.registers().get(MARGIN);
    }

    private void setMargin(int units) {
        output.endRow();
        roff.registers().set(MARGIN, units);
        output.setIndent(units);
    }

    private void resetMargin() {
        insets.clear();
        prevailing = INDENT;
        setMargin(INDENT);
    }

    private void paragraph() {
        output.endLabel();
        if (spacesParagraphs) {
            output.gap();
        } else {
            output.endRow();
        }
        output.setFont(Font.ROMAN);
    }

    private void heading(Call call, int indent) {
        paragraph();
        resetMargin();
        output.setFilling(true);
        output.indentNextRow(indent);
        output.setFont(Font.BOLD);
        roff.traps().after(1, Traps.Kind.HEADING, () -> {
            output.endRow();
            output.setFont(Font.ROMAN);
            output.ignoreGaps(true);
        });
        if (!call.arguments().isEmpty()) {
            output.anchor(
                    Arguments.plain(roff, call.arguments()), call.argument(0).offsetAt(0));
            inFont(call, Font.BOLD);
        }
    }

    private void beginTag(OptionalInt indent) {
        prevailing = indent.orElse(prevailing);
        output.beginLabel(margin(), Arithmetic.sum(margin(), prevailing));
    }

    private void hang(int indent) {
        output.setIndent(Arithmetic.sum(margin(), indent));
        output.indentNextRow(margin());
    }

    private void beginInset(Call call) {
        insets.push(new Inset(margin(), prevailing));
        setMargin(Arithmetic.sum(margin(), call.number(0, 'n').orElse(prevailing)));
        prevailing = INDENT;
    }

    private void endInset(Call call) {
        int level = Math.max(1, call.number(0, 'u').orElse(insets.size()));
        Inset outer = new Inset(margin(), prevailing);
        while (insets.size() >= level) {
            outer = insets.pop();
        }
        setMargin(outer.margin);
        prevailing = outer.prevailing;
    }

    /** Sets the arguments in a font or, if there are none, the next line. */
    private void inFont(Call call, Font font) {
        output.setFont(font);
        roff.traps().after(1, Traps.Kind.FONT, () -> output.setFont(Font.ROMAN));
        if (!call.arguments().isEmpty()) {
            roff.print(Arguments.joined(call.arguments()));
            roff.endLine(call.end());
        }
    }

    private void alternate(Call call, Font first, Font second) {
        List<Phrase> arguments = call.arguments();
        for (int index = 0; index < arguments.size(); index++) {
            roff.print(arguments.get(index), index % 2 == 0 ? first : second);
        }
        if (!arguments.isEmpty()) {
            output.setFont(Font.ROMAN);
            roff.endLine(call.end());
        }
    }

    private void beginSynopsis(Call call) {
        if (inSynopsis) {
            output.endRow();
        } else {
            paragraph();
        }
        inSynopsis = true;
        hang((roff.width(call.argument(0)) + 1) * Arithmetic.COLUMN);
        inFont(call, Font.BOLD);
    }

    private void option(Call call) {
        roff.print(Phrase.of("["), Font.ROMAN);
        roff.print(call.argument(0), Font.BOLD);
        if (!call.argument(1).isEmpty()) {
            roff.print(Phrase.of("\\ ", call.argument(1).offsetBefore()));
            roff.print(call.argument(1), Font.ITALIC);
        }
        roff.print(Phrase.of("]"), Font.ROMAN);
        roff.endLine(call.end());
    }

    private void webLink(Call call) {
        if (call.argument(1).isEmpty()) {
            roff.print(call.argument(0));
        } else {
            roff.print(call.argument(1), Font.ITALIC);
            output.blank(Phrase.GENERATED);
            enclose("<", call.argument(0), ">");
        }
        finishWith(call, 2);
    }

    private void enclose(String open, Phrase inside, String close) {
        roff.print(Phrase.of(open, inside.offsetBefore()).plus(inside).plus(Phrase.of(close)));
    }

    /** Ends the line with the punctuation that the last arguments hold. */
    private void finishWith(Call call, int first) {
        List<Phrase> arguments = call.arguments();
        roff.print(Arguments.joined(arguments.subList(Math.min(first, arguments.size()), arguments.size())));
        roff.endLine(call.end());
    }

    /** What {@code .RE} goes back to. */
    private record Inset(int margin, int prevailing) {}
}
