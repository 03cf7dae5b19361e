package org.vireo.display.tex;

import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Document;

/** Reads TeX in one pass, with no recursion. It expands no macro, so its work is bounded by the text's length. */
final class TexReader {
    private static final String SPECIAL = "\\%{}]$&~ \t\r\n";

    private final Source source;
    private final TexOutput galley;
    private final Commands commands;
    private final Environments environments;

    TexReader(Text text, Document document, boolean listing) {
        source = new Source(text);
        galley = new TexOutput(document, listing);
        environments = new Environments(source, galley);
        commands = new Commands(source, galley, environments);
    }

    void read(Cancellation cancellation) {
        while (source.hasMore()) {
            cancellation.check();
            int start = source.at;
            char first = source.peek();
            source.advance();
            switch (first) {
                case '\\' -> commands.run(start);
                case '%' -> source.at = source.findInLine('\n');
                case '{' -> openGroup(start);
                case '}', ']' -> closeGroup(String.valueOf(first), start);
                case '$' -> dollar();
                case '&' -> commands.nextCell(start);
                case '~' -> galley.insert("\u00a0", start);
                case ' ', '\t', '\r', '\n' -> blanks(start);
                default -> {
                    while (SPECIAL.indexOf(source.peek()) < 0) {
                        source.advance();
                    }
                    galley.show(start, source.at);
                }
            }
            galley.hideUpTo(source.at);
        }
    }

    /** A formula is shown much as it is written, so it needs its braces. */
    private void openGroup(int offset) {
        Scope group = galley.open("}");
        if (group.math) {
            galley.show(offset, offset + 1);
            group.atEnd = () -> {
                if (source.charAt(source.at - 1) == '}' && galley.scope().math) {
                    galley.insert("}", source.at - 1);
                }
            };
        }
    }

    private void closeGroup(String bracket, int offset) {
        if (galley.scope().closer.equals(bracket) || (bracket.equals("}") && galley.awaits(bracket))) {
            galley.close(bracket);
        } else if (bracket.equals("]")) {
            galley.show(offset, offset + 1);
        }
    }

    private void dollar() {
        String mark = !galley.scope().closer.equals("$") && source.take("$") ? "$$" : "$";
        if (galley.awaits(mark) && galley.scope().math) {
            galley.close(mark);
        } else {
            commands.beginFormula(mark);
        }
    }

    private void blanks(int start) {
        source.at = start;
        int newlines = 0;
        for (source.skipBlanks(); source.take("\n"); source.skipBlanks()) {
            newlines++;
        }
        Scope scope = galley.scope();
        galley.showBlanks(start, source.at, scope.face);
        if (newlines > 1 && scope.setting != Document.Setting.VERBATIM) {
            // As in TeX, a formula that lacks its dollar ends with its paragraph.
            galley.close("$");
            galley.document.gap();
        }
    }
}
