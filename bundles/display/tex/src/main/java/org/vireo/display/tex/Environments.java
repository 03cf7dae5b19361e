package org.vireo.display.tex;

import org.vireo.api.typeset.Document;

/** What {@code begin} starts, and the items and cells within. An unknown environment only shows what it holds. */
final class Environments {
    private static final int STEP = 4;

    private final Source source;
    private final TexOutput galley;
    private final Document document;

    Environments(Source source, TexOutput galley) {
        this.source = source;
        this.galley = galley;
        document = galley.document;
    }

    void begin(int offset) {
        String name = source.argument();
        galley.enterCell(offset);
        Scope scope = galley.open(closerOf(name));
        String kind = name.replace("*", "");
        switch (kind) {
            case "verbatim", "Verbatim", "lstlisting", "minted", "code" -> verbatim(name, scope);
            case "comment" -> source.at = source.find(closerOf(name));
            case "quote", "quotation", "verse", "abstract" -> display(scope, STEP, scope.setting);
            case "center" -> display(scope, 0, Document.Setting.CENTRED);
            case "flushright" -> display(scope, 0, Document.Setting.RIGHT);
            case "alltt" -> display(scope, 0, Document.Setting.VERBATIM);
            case "itemize", "enumerate", "description", "thebibliography" -> list(kind, scope);
            case "equation", "eqnarray", "align", "gather", "multline", "displaymath" -> formula(scope);
            case "tabular", "longtable", "tabularx", "tabulary" -> {
                if (name.endsWith("*") || kind.matches("tabular[xy]")) {
                    source.argument();
                }
                source.skipOptions();
                table(scope, source.argument());
            }
            case "table", "figure" -> {
                source.skipOptions();
                display(scope, 0, scope.setting);
                if (kind.equals("table") && holdsItsOwnRows()) {
                    table(scope, "");
                }
            }
            default -> {
                source.skipOptions();
                if (kind.equals("minipage") || kind.equals("multicols") || kind.equals("array")) {
                    source.argument();
                }
                if (!scope.math) {
                    document.endRow();
                    scope.atEnd = document::endRow;
                }
            }
        }
    }

    void end() {
        galley.close(closerOf(source.argument()));
    }

    /** Sets a scope as a formula on rows of its own. */
    void formula(Scope scope) {
        scope.math = true;
        scope.face = "fixed";
        display(scope, STEP, Document.Setting.VERBATIM);
        skipEmptyRestOfLine();
    }

    void item(int offset) {
        Scope scope = galley.scope();
        Scope.Items items = scope.items;
        int margin = items == null ? scope.indent : items.margin;
        document.indent(scope.indent, margin);
        if (source.open('[')) {
            Scope label = galley.open("]");
            label.face = items != null && items.kind.equals("description") ? "bold" : scope.face;
            label.atEnd = document::endLabel;
        } else if (items != null && !items.kind.equals("description")) {
            items.count++;
            document.insert(items.kind.equals("itemize") ? "*" : items.count + ")", offset, "bullet");
            document.endLabel();
        }
    }

    private static String closerOf(String environment) {
        return "\\end{" + environment + "}";
    }

    private void display(Scope scope, int indent, Document.Setting setting) {
        document.gap();
        scope.indent += indent;
        scope.setting = setting;
        scope.atEnd = document::gap;
        galley.startRow();
    }

    private void verbatim(String name, Scope scope) {
        source.skipOptions();
        if (name.equals("minted")) {
            source.argument();
        }
        display(scope, 0, Document.Setting.VERBATIM);
        skipEmptyRestOfLine();
        int start = source.at;
        source.at = source.find(closerOf(name));
        galley.show(start, source.at, "fixed");
    }

    private void skipEmptyRestOfLine() {
        int start = source.at;
        source.skipBlanks();
        source.at = source.take("\n") ? source.at : start;
    }

    private void list(String kind, Scope scope) {
        source.skipOptions();
        if (kind.equals("thebibliography")) {
            source.argument();
        }
        boolean outermost = scope.items == null;
        scope.items = new Scope.Items(kind, scope.indent);
        scope.indent += kind.equals("itemize") ? 2 : STEP;
        if (outermost) {
            document.gap();
            scope.atEnd = document::gap;
        }
        galley.startRow();
    }

    /** In elvis the rows stand right in a {@code table}; in LaTeX, in an environment within it. */
    private boolean holdsItsOwnRows() {
        int start = source.at;
        for (source.at = source.find("\\"); source.hasMore(); source.at = source.find("\\")) {
            if (source.startsWith("\\begin", source.at) || source.startsWith("\\end", source.at)) {
                break;
            }
            source.advance();
        }
        boolean own = !source.startsWith("\\begin", source.at);
        source.at = start;
        return own;
    }

    private void table(Scope scope, String columns) {
        document.gap();
        scope.table = new Tabular(document, columns);
        scope.indent = 0;
        scope.setting = Document.Setting.FILLED;
        scope.atEnd = () -> {
            document.endTable();
            document.gap();
        };
    }
}
