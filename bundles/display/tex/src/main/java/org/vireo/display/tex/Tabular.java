package org.vireo.display.tex;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.typeset.Document;

/** A table that is being read. Its rows and cells begin only when something is put in them. */
final class Tabular {
    private final Document document;
    private final List<Document.Setting> columns;
    private final boolean boxed;
    private int widest = 1;
    private int column;
    private int span = 1;
    private boolean inCell;

    /** Starts a table whose columns are given as in {@code l|cr|p{2cm}}. */
    Tabular(Document document, String specification) {
        this.document = document;
        columns = alignments(specification);
        boxed = specification.contains("|");
        document.beginTable(boxed);
    }

    void enterCell(int offset) {
        if (!inCell) {
            if (column == 0) {
                document.beginTableRow();
            }
            document.beginCell(span, 1, offset);
            document.setting(column < columns.size() ? columns.get(column) : Document.Setting.FILLED);
            column += span;
            widest = Math.max(widest, column);
            span = 1;
            inCell = true;
        }
    }

    /** Begins a cell that is so many columns wide, and aligned as it says itself. */
    void span(int count, String specification, int offset) {
        span = inCell ? 1 : count;
        enterCell(offset);
        alignments(specification).stream().findFirst().ifPresent(document::setting);
    }

    void endCell(int offset) {
        enterCell(offset);
        inCell = false;
    }

    void endRow() {
        column = 0;
        inCell = false;
    }

    /** A boxed table has a rule after every row as it is. */
    void rule(int offset) {
        endRow();
        if (!boxed) {
            document.beginTableRow();
            document.beginCell(Math.max(widest, columns.size()), 1, offset);
            document.rule(offset);
        }
    }

    private static List<Document.Setting> alignments(String specification) {
        List<Document.Setting> alignments = new ArrayList<>();
        for (int at = 0, depth = 0; at < specification.length(); at++) {
            char letter = specification.charAt(at);
            depth += letter == '{' ? 1 : letter == '}' ? -1 : 0;
            if (depth == 0 && Character.isLetter(letter)) {
                alignments.add(
                        switch (letter) {
                            case 'c' -> Document.Setting.CENTRED;
                            case 'r' -> Document.Setting.RIGHT;
                            default -> Document.Setting.FILLED;
                        });
            }
        }
        return alignments;
    }
}
