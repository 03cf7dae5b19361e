package org.vireo.typeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vireo.api.typeset.Document;

/**
 * What a reader said of a text, kept so that it can be said again of a slightly different one. That is only a guess,
 * since the edit may have changed what the markup means, but it is far quicker than reading.
 */
final class RecordedDocument implements Document {
    private static final int LONGEST_EDIT = 1 << 12;

    private final byte[] source;
    private final List<Call> calls = new ArrayList<>();

    private interface Call {
        void repeat(Document document, Edit edit);
    }

    private record Shown(long from, long to, String face) implements Call {
        @Override
        public void repeat(Document document, Edit edit) {
            document.text(edit.start(from), edit.end(to), face);
        }
    }

    /** A part of the text that has grown, and the index of the call that shows it. */
    record Edit(long from, long to, long growth, int call) {
        static final Edit NOTHING = new Edit(0, 0, 0, -1);

        long start(long offset) {
            return offset >= to ? offset + growth : offset;
        }

        long end(long offset) {
            return offset > from ? start(offset) : offset;
        }
    }

    RecordedDocument(byte[] source) {
        this.source = source;
    }

    /** How another text differs, if that is by one small edit within text that is shown. */
    Optional<Edit> editLeadingTo(byte[] changed, long changedFrom) {
        int differs = Arrays.mismatch(source, changed);
        int from = (int) Math.min(changedFrom, differs < 0 ? source.length : differs);
        int growth = changed.length - source.length;
        int to = source.length;
        while (to > from && to + growth > from && source[to - 1] == changed[to + growth - 1]) {
            to--;
        }
        for (int index = 0; index < calls.size() && to + growth - from <= LONGEST_EDIT; index++) {
            if (calls.get(index) instanceof Shown shown && shown.from() <= from && to <= shown.to()) {
                return Optional.of(new Edit(from, to, growth, index));
            }
        }
        return Optional.empty();
    }

    void play(Document document, Edit edit) {
        for (int index = 0; index < calls.size(); index++) {
            if (index == edit.call() && calls.get(index) instanceof Shown shown) {
                document.text(shown.from(), shown.to() + edit.growth(), shown.face());
            } else {
                calls.get(index).repeat(document, edit);
            }
        }
    }

    @Override
    public void text(long from, long to, String face) {
        calls.add(new Shown(from, to, face));
    }

    @Override
    public void insert(String text, long offset, String face) {
        calls.add((document, edit) -> document.insert(text, edit.start(offset), face));
    }

    @Override
    public void markup(long from, long to) {
        calls.add((document, edit) -> document.markup(edit.start(from), edit.end(to)));
    }

    @Override
    public void endRow() {
        calls.add((document, edit) -> document.endRow());
    }

    @Override
    public void breakRow(long offset) {
        calls.add((document, edit) -> document.breakRow(edit.start(offset)));
    }

    @Override
    public void gap() {
        calls.add((document, edit) -> document.gap());
    }

    @Override
    public void rule(long offset) {
        calls.add((document, edit) -> document.rule(edit.start(offset)));
    }

    @Override
    public void indent(int left, int first) {
        calls.add((document, edit) -> document.indent(left, first));
    }

    @Override
    public void endLabel() {
        calls.add((document, edit) -> document.endLabel());
    }

    @Override
    public void setting(Setting setting) {
        calls.add((document, edit) -> document.setting(setting));
    }

    @Override
    public void link(String target) {
        calls.add((document, edit) -> document.link(target));
    }

    @Override
    public void anchor(String name, long offset) {
        calls.add((document, edit) -> document.anchor(name, edit.start(offset)));
    }

    @Override
    public void title(String title) {
        calls.add((document, edit) -> document.title(title));
    }

    @Override
    public void beginTable(boolean boxed) {
        calls.add((document, edit) -> document.beginTable(boxed));
    }

    @Override
    public void beginTableRow() {
        calls.add((document, edit) -> document.beginTableRow());
    }

    @Override
    public void beginCell(int columns, int rows, long offset) {
        calls.add((document, edit) -> document.beginCell(columns, rows, edit.start(offset)));
    }

    @Override
    public void endTable() {
        calls.add((document, edit) -> document.endTable());
    }
}
