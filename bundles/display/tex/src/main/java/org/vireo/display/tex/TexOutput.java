package org.vireo.display.tex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.typeset.Document;

/** Sets text in the innermost scope. Whatever source it is not asked to show is markup. */
final class TexOutput {
    static final int MARGIN = 4;

    final Document document;
    private final boolean listing;
    private final Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope("")));

    /** How many open scopes each closer would end. */
    private final Map<String, Integer> awaited = new HashMap<>();

    /** The source before this has been given as text or as markup. */
    private int accounted;

    TexOutput(Document document, boolean listing) {
        this.listing = listing;
        this.document = document;
        startRow();
    }

    Scope scope() {
        return scopes.element();
    }

    Scope open(String closer) {
        scopes.push(scope().inner(closer));
        awaited.merge(closer, 1, Integer::sum);
        return scope();
    }

    boolean awaits(String closer) {
        return awaited.getOrDefault(closer, 0) > 0;
    }

    /** Ends the innermost scope that has this closer, and any left open within it. */
    void close(String closer) {
        for (boolean done = !awaits(closer); !done; ) {
            Scope ended = scopes.pop();
            awaited.merge(ended.closer, -1, Integer::sum);
            ended.atEnd.run();
            if (ended.setting != scope().setting || ended.indent != scope().indent) {
                startRow();
            }
            done = ended.closer.equals(closer);
        }
    }

    /** Ends the row. The next is set as the innermost scope says. */
    void startRow() {
        document.setting(scope().setting);
        document.indent(scope().indent, scope().indent);
    }

    void show(int from, int to, String face) {
        enterCell(from);
        showBlanks(from, to, face);
    }

    void show(int from, int to) {
        show(from, to, scope().face);
    }

    /** Shows blanks, which begin no cell of a table. */
    void showBlanks(int from, int to, String face) {
        hideUpTo(from);
        document.text(from, to, face);
        accounted = to;
    }

    /** Shows what some markup stands for, unless the markup itself is on view. */
    void insert(String text, int offset) {
        enterCell(offset);
        if (!listing) {
            document.insert(text, offset, scope().face);
        }
    }

    void hideUpTo(int offset) {
        if (offset > accounted) {
            document.markup(accounted, offset);
            accounted = offset;
        }
    }

    void enterCell(int offset) {
        Tabular table = scope().table;
        if (table != null) {
            table.enterCell(offset);
        }
    }
}
