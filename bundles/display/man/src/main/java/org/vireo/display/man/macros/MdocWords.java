package org.vireo.display.man.macros;

import java.util.List;
import org.vireo.display.man.roff.Font;
import org.vireo.display.man.roff.Output;
import org.vireo.display.man.roff.Phrase;
import org.vireo.display.man.roff.Roff;

/** The mdoc macros that give words a font, or put marks round them. */
final class MdocWords {
    /** In a synopsis, an option with no more characters than this is kept on one row. */
    private static final int LONGEST_UNBROKEN = 30;

    private final Roff roff;
    private final Output output;
    private final MdocLine line;
    private boolean splitsAuthors = true;
    private boolean hasAuthor;

    MdocWords(Roff roff, MdocLine line) {
        this.roff = roff;
        this.line = line;
        output = roff.output();
    }

    void install() {
        styled(Font.BOLD, "", "Cm", "Ic", "Sy", "Ms");
        styled(Font.ITALIC, "", "Ad", "Em", "Va", "Fr");
        styled(Font.FIXED, "", "Dv", "Er", "Ev", "Li");
        styled(Font.ROMAN, "", "No", "Tn");
        styled(Font.ITALIC, "file ...", "Ar");
        styled(Font.ITALIC, "~", "Pa", "Mt");
        enclosure("Aq", "Ao", "Ac", "<", ">");
        enclosure("Bq", "Bo", "Bc", "[", "]");
        enclosure("Brq", "Bro", "Brc", "{", "}");
        enclosure("Dq", "Do", "Dc", "\\(lq", "\\(rq");
        enclosure("Op", "Oo", "Oc", "[", "]");
        enclosure("Pq", "Po", "Pc", "(", ")");
        enclosure("Qq", "Qo", "Qc", "\\(dq", "\\(dq");
        enclosure("Sq", "So", "Sc", "\\(oq", "\\(cq");
        line.defineCallable("Ql", (name, rest) -> enclose(name, rest, "\\(oq", "\\(cq"));
        line.defineCallable("Eo", (name, rest) -> line.open(rest.next()));
        line.defineCallable("Ec", (name, rest) -> line.close(rest.next()));
        line.defineCallable("Pf", (name, rest) -> line.open(rest.next()));
        line.defineCallable("Ap", (name, rest) -> {
            line.close("'");
            output.glue();
        });
        line.defineCallable("Fl", this::flags);
        line.defineCallable("Xr", (name, rest) -> reference(rest));
        line.defineCallable("Sx", (name, rest) -> sectionReference(rest));
        line.defineCallable("Lk", (name, rest) -> webLink(rest));
        line.defineCallable("An", (name, rest) -> author(rest));
        line.define("Nd", (name, rest) -> line.generate(name, "\\(em"));
    }

    private void styled(Font font, String otherwise, String... names) {
        for (String macro : names) {
            line.defineCallable(macro, (name, rest) -> {
                line.setOpeningPunctuation(rest);
                if (!otherwise.isEmpty() && !line.hasWord(rest)) {
                    line.word(Phrase.of(otherwise, name.offsetAt(0)), font);
                }
                line.eachWord(rest, word -> line.word(word, font));
            });
        }
    }

    private void enclosure(String whole, String opening, String closing, String open, String close) {
        line.defineCallable(whole, (name, rest) -> enclose(name, rest, open, close));
        line.defineCallable(opening, (name, rest) -> {
            line.setOpeningPunctuation(rest);
            line.open(Phrase.of(open, name.offsetAt(0)));
        });
        line.defineCallable(closing, (name, rest) -> line.close(Phrase.of(close, name.offsetAt(0))));
    }

    private void enclose(Phrase name, Arguments rest, String open, String close) {
        line.setOpeningPunctuation(rest);
        Arguments inside = rest.takeUntil(argument -> argument.is("Ta") || argument.is("Xc"));
        Arguments after = inside.takeTrailingPunctuation();
        line.open(Phrase.of(open, name.offsetAt(0)));
        output.setUnbreakable(line.inSynopsis()
                && inside.remaining().stream().mapToInt(Phrase::length).sum() <= LONGEST_UNBROKEN);
        line.setAndEnd(() -> line.set(inside), () -> {
            line.close(close);
            line.set(after);
        });
        output.setUnbreakable(false);
    }

    private void flags(Phrase name, Arguments rest) {
        line.setOpeningPunctuation(rest);
        if (!line.hasWord(rest)) {
            line.word(Phrase.of("-", name.offsetAt(0)), Font.BOLD);
            if (line.isMacro(rest.peek())) {
                output.glue();
            }
        }
        line.eachWord(
                rest, flag -> line.word(Phrase.of("-", flag.offsetBefore()).plus(flag), Font.BOLD));
    }

    private void reference(Arguments rest) {
        line.setOpeningPunctuation(rest);
        if (line.hasWord(rest)) {
            line.word(rest.next(), Font.BOLD);
        }
        if (line.hasWord(rest)) {
            Phrase section = rest.next();
            line.close(Phrase.of("(", section.offsetBefore()).plus(section).plus(Phrase.of(")")));
        }
    }

    private void sectionReference(Arguments rest) {
        List<Phrase> words = rest.takeUntil(word -> line.isMacro(word) || Arguments.isPunctuation(word))
                .remaining();
        line.word(Phrase.EMPTY);
        output.link("#" + Arguments.plain(roff, words));
        roff.print(Arguments.joined(words), Font.ITALIC);
        output.link("");
    }

    private void webLink(Arguments rest) {
        Phrase address = rest.next();
        if (line.hasWord(rest)) {
            while (line.hasWord(rest)) {
                line.word(rest.next(), Font.ITALIC);
            }
            line.close(":");
        }
        line.word(address, Font.BOLD);
    }

    private void author(Arguments rest) {
        if (rest.peek().is("-split") || rest.peek().is("-nosplit")) {
            splitsAuthors = rest.next().is("-split");
        } else if (line.section.equals("AUTHORS")) {
            if (splitsAuthors && hasAuthor) {
                output.endRow();
            }
            hasAuthor = true;
        }
    }
}
