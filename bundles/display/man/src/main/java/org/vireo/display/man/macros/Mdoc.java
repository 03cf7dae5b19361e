package org.vireo.display.man.macros;

import org.vireo.display.man.roff.Call;
import org.vireo.display.man.roff.Definitions;
import org.vireo.display.man.roff.Roff;

/** The mdoc macros, which a page gets by starting with {@code .Dd} or {@code .Dt}. */
public final class Mdoc {
    private Mdoc() {}

    public static void install(Roff roff) {
        roff.definitions().define("Dd", call -> load(roff));
        roff.definitions().define("Dt", call -> {
            load(roff);
            setTitle(roff, call);
        });
    }

    private static void load(Roff roff) {
        Definitions table = roff.definitions();
        table.define("Dd", call -> {});
        table.define("Dt", call -> setTitle(roff, call));
        table.defineStrings("Ba", "|", "q", "\\(dq", "Lq", "\\(lq", "Rq", "\\(rq", "Am", "&", "Lt", "<", "Gt", ">");
        table.defineStrings("Le", "\\(<=", "Ge", "\\(>=", "<=", "\\(<=", ">=", "\\(>=", "Ne", "\\(!=", "Pm", "\\(+-");
        table.defineStrings("If", "\\(if", "Na", "NaN", "Pi", "\\(*p", "aa", "\\(aa", "ga", "\\(ga", "ua", "\\(ua");
        table.defineStrings("lp", "(", "rp", ")", "Px", "POSIX", "Ai", "ANSI");
        MdocLine line = new MdocLine(roff);
        MdocBlocks blocks = new MdocBlocks(roff, line);
        blocks.install();
        new MdocWords(roff, line).install();
        MdocNames names = new MdocNames(roff, line, blocks);
        names.install();
        new MdocStockPhrases(roff, line, names).install();
        new MdocReferences(roff, line).install();
    }

    private static void setTitle(Roff roff, Call call) {
        roff.output().title(roff.plain(call.argument(0)) + "(" + roff.plain(call.argument(1)) + ")");
    }
}
