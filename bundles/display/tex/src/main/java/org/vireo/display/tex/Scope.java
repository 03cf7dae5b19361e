package org.vireo.display.tex;

import org.jspecify.annotations.Nullable;
import org.vireo.api.typeset.Document;

/** What holds within a pair of braces, an environment or a formula. */
final class Scope {
    /** What ends it: a bracket, a dollar or two, or the name of an environment. */
    final String closer;

    String face = "formatted";
    boolean math;
    int indent = TexOutput.MARGIN;
    Document.Setting setting = Document.Setting.FILLED;
    Runnable atEnd = () -> {};

    /** The innermost list and table, if it is in any. */
    @Nullable
    Items items;

    @Nullable
    Tabular table;

    Scope(String closer) {
        this.closer = closer;
    }

    Scope inner(String innerCloser) {
        Scope inner = new Scope(innerCloser);
        inner.face = face;
        inner.math = math;
        inner.indent = indent;
        inner.setting = setting;
        inner.items = items;
        inner.table = table;
        return inner;
    }

    /** A list: its kind, where its labels start, and how many items it has had. */
    static final class Items {
        final String kind;
        final int margin;
        int count;

        Items(String kind, int margin) {
            this.kind = kind;
            this.margin = margin;
        }
    }
}
