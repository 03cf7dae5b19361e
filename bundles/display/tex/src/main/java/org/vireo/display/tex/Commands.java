package org.vireo.display.tex;

import java.util.List;
import java.util.Optional;
import org.vireo.api.typeset.Document;

/** What follows a backslash. An unknown command vanishes, with its argument. */
final class Commands {
    /** Commands that start so take the rest of their line with them. */
    private static final List<String> DECLARATIONS =
            List.of("document", "def", "new", "renew", "provide", "set", "Declare", "catcode", "halign", "usepackage");

    private final Source source;
    private final TexOutput galley;
    private final Document document;
    private final Environments environments;
    private boolean titled;

    Commands(Source source, TexOutput galley, Environments environments) {
        this.source = source;
        this.galley = galley;
        this.environments = environments;
        document = galley.document;
    }

    /** Runs the command whose backslash, at an offset, has just been taken. */
    void run(int slash) {
        String name = source.word();
        if (name.isEmpty()) {
            punctuation(slash);
        } else if (!font(name) && !structure(name, slash) && !cells(name, slash) && !inline(name, slash)) {
            other(name, slash);
        }
    }

    void beginFormula(String closer) {
        Scope formula = galley.open(closer);
        formula.math = true;
        formula.face = "fixed";
        if (closer.equals("$$") || closer.equals("\\]")) {
            environments.formula(formula);
        }
    }

    void nextCell(int offset) {
        Scope scope = galley.scope();
        if (scope.table != null && !scope.math) {
            scope.table.endCell(offset);
            scope.face = "formatted";
        } else if (!scope.math) {
            galley.insert(" ", offset);
        }
    }

    private void nextRow(int offset) {
        Scope scope = galley.scope();
        if (scope.table != null && !scope.math) {
            scope.table.endRow();
            scope.face = "formatted";
        } else if (scope.setting != Document.Setting.VERBATIM) {
            document.breakRow(offset);
        }
    }

    private void punctuation(int slash) {
        char mark = source.peek();
        if (mark >= 0x80 || Character.isWhitespace(mark)) {
            return;
        }
        source.advance();
        switch (mark) {
            case '\\' -> {
                source.skipOptions();
                nextRow(slash);
            }
            case '(' -> beginFormula("\\)");
            case '[' -> beginFormula("\\]");
            case ')', ']' -> galley.close("\\" + mark);
            case ',', ';', ':' -> galley.insert("\u00a0", slash);
            case '-', '/', '!' -> {
                // Hints on hyphens and spacing.
            }
            default -> {
                if (!accent(String.valueOf(mark), slash)) {
                    galley.insert(String.valueOf(mark), slash);
                }
            }
        }
    }

    private boolean accent(String name, int slash) {
        if (!Symbols.isAccent(name)) {
            return false;
        }
        int start = source.at;
        boolean braced = source.take("{");
        if (Source.isLetter(name.charAt(0))) {
            source.take(" ");
        }
        source.at += source.startsWith("\\i", source.at) ? 1 : 0;
        char letter = source.peek();
        source.advance();
        if (Source.isLetter(letter) && (!braced || source.take("}"))) {
            galley.insert(Symbols.accented(name, letter), slash);
            return true;
        }
        source.at = start;
        return false;
    }

    private boolean font(String name) {
        String face =
                switch (name) {
                    case "bf", "bfseries", "textbf", "mathbf" -> "bold";
                    case "it", "em", "sl", "fo", "itshape", "slshape", "emph", "textit", "textsl", "mathit" -> "italic";
                    case "tt", "ttfamily", "texttt", "mathtt", "code" -> "fixed";
                    case "underline", "uline" -> "underlined";
                    case "rm", "sf", "sc", "rmfamily", "sffamily", "scshape", "normalfont", "upshape" -> "formatted";
                    case "textrm", "textsf", "textsc", "textup", "textnormal", "text", "mathrm" -> "formatted";
                    case "mbox", "hbox", "fbox", "textsuperscript", "textsubscript", "operatorname", "mathrel" ->
                        galley.scope().face;
                    default -> "";
                };
        if (face.isEmpty()) {
            return false;
        }
        boolean switches = name.length() == 2 || name.matches(".*(series|shape|family|font)");
        if (switches) {
            galley.scope().face = face;
            source.skipBlanks();
        } else if (source.open('{')) {
            Scope argument = galley.open("}");
            argument.face = face;
            argument.math &= name.startsWith("math");
        }
        return true;
    }

    private boolean structure(String name, int slash) {
        switch (name) {
            case "begin" -> environments.begin(slash);
            case "end" -> environments.end();
            case "item" -> environments.item(slash);
            case "bibitem" -> {
                source.skipOptions();
                source.argument();
                environments.item(slash);
            }
            case "p", "par", "bigskip", "medskip", "smallskip" -> document.gap();
            case "vspace" -> {
                source.skipOptions();
                source.argument();
                document.gap();
            }
            case "newline", "linebreak", "and" -> document.endRow();
            case "title" -> {
                noteTitle();
                heading("bold", 0, Document.Setting.CENTRED);
            }
            case "author", "date" -> heading("italic", 0, Document.Setting.CENTRED);
            case "part", "chapter" -> heading("bold", 0, Document.Setting.CENTRED);
            case "section", "frametitle" -> heading("bold", 0, Document.Setting.FILLED);
            case "subsection" -> heading("bold", TexOutput.MARGIN / 2, Document.Setting.FILLED);
            case "subsubsection", "paragraph", "subparagraph" ->
                heading("bold", TexOutput.MARGIN, Document.Setting.FILLED);
            case "caption" -> heading("italic", galley.scope().indent, Document.Setting.FILLED);
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean cells(String name, int slash) {
        Tabular table = galley.scope().table;
        switch (name) {
            case "cr", "tabularnewline" -> nextRow(slash);
            case "hfil", "hfill" -> nextCell(slash);
            case "hline", "hrule", "toprule", "midrule", "bottomrule" -> {
                if (table == null) {
                    document.rule(slash);
                } else {
                    table.rule(slash);
                }
            }
            case "multicolumn" -> {
                String count = source.argument();
                String specification = source.argument();
                if (table != null && count.matches("[1-9][0-9]?")) {
                    table.span(Integer.parseInt(count), specification, slash);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean inline(String name, int slash) {
        switch (name) {
            case "verb", "lstinline" -> {
                source.skipOptions();
                literal();
            }
            case "url", "path" -> literal();
            case "quad", "qquad" -> galley.insert("\u00a0", slash);
            case "char", "left", "right", "displaystyle", "nonumber", "protect" -> {
                // What follows stands for itself.
            }
            case "label" -> document.anchor(source.argument(), slash);
            default -> {
                Optional<String> symbol = Symbols.named(name);
                symbol.ifPresent(shown -> galley.insert(shown, slash));
                return symbol.isPresent() || accent(name, slash);
            }
        }
        return true;
    }

    private void other(String name, int slash) {
        if (galley.scope().math) {
            galley.show(slash, source.at);
        } else if (source.peek() == '=' || DECLARATIONS.stream().anyMatch(name::startsWith)) {
            source.skipLine();
        } else if (".,;:!?)'".indexOf(source.peek()) >= 0 || source.startsWith("\\ ", source.at)) {
            // Used so, it is most likely the writer's short way to write a name.
            galley.show(slash + 1, source.at, "bold");
        } else {
            source.skipOptions();
            if (source.peek() == '{') {
                source.argument();
            }
        }
    }

    /** Shows what lies between braces, or between two of any other character, just as it is. */
    private void literal() {
        char open = source.peek();
        if (open == '\n' || open >= 0x80) {
            return;
        }
        char close = open == '{' ? '}' : open;
        int start = ++source.at;
        source.at = source.findInLine(close);
        galley.show(start, source.at, "fixed");
        source.take(String.valueOf(close));
    }

    private void noteTitle() {
        if (!titled) {
            titled = true;
            int start = source.at;
            source.skipOptions();
            String words = source.argument().replaceAll("\\\\[a-zA-Z]*|[{}]", " ");
            document.title(words.replaceAll("\\s+", " ").strip());
            source.at = start;
        }
    }

    private void heading(String face, int indent, Document.Setting setting) {
        source.skipOptions();
        if (source.open('{')) {
            document.gap();
            Scope heading = galley.open("}");
            heading.face = face;
            heading.indent = indent;
            heading.setting = setting;
            heading.atEnd = setting == Document.Setting.CENTRED ? document::gap : document::endRow;
            galley.startRow();
        }
    }
}
