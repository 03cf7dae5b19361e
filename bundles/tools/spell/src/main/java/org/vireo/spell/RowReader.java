package org.vireo.spell;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Row;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/**
 * Finds the misspelled words of a row by what its cells show, so that hidden markup is neither checked nor in the way.
 */
final class RowReader {
    /** How far beyond a row's ends a word or an address is followed. */
    private static final int REACH = 200;

    private final Text text;
    private final StringBuilder shown = new StringBuilder();

    /** The cell of each char that is shown. */
    private final List<Cell> cells = new ArrayList<>();

    private RowReader(Text text) {
        this.text = text;
    }

    static List<Word> misspellings(Text text, Row row, boolean rendered, Checker checker) {
        List<Cell> cells = row.cells().stream()
                .filter(cell -> cell.offset() < text.length())
                .toList();
        if (cells.isEmpty() || row.kind() != Row.Kind.TEXT) {
            return List.of();
        }
        RowReader reader = new RowReader(text);
        // Plain rows are cut wherever the window ends, and rendered ones only between words.
        if (!rendered) {
            reader.addBefore(cells.get(0));
        }
        cells.forEach(reader::add);
        if (!rendered) {
            reader.addAfter(cells.get(cells.size() - 1));
        }
        // Only the word that touches the row is known to have its face. The rest is there to tell an address.
        return reader.judge(checker).stream()
                .filter(word -> rendered
                        || (word.source().to() > cells.get(0).offset()
                                && word.source().from()
                                        <= cells.get(cells.size() - 1).offset()))
                .toList();
    }

    private List<Word> judge(Checker checker) {
        List<Word> wrong = new ArrayList<>();
        for (Span span : Spellings.wordsIn(shown)) {
            int from = (int) span.from();
            int to = (int) span.to();
            Level level = checker.levelOf(cells.get(from).face());
            if (checker.isRight(shown.substring(from, to), level)) {
                continue;
            }
            // In prose, underscores around a word are emphasis.
            while (level == Level.WORDS_AND_TAGS && from < to && shown.charAt(from) == '_') {
                from++;
            }
            while (level == Level.WORDS_AND_TAGS && from < to && shown.charAt(to - 1) == '_') {
                to--;
            }
            String word = shown.substring(from, to);
            if (!word.isEmpty() && !checker.isRight(word, level) && !isInAddress(from) && isWritten(from, to)) {
                long end = Chars.next(text, cells.get(to - 1).offset());
                wrong.add(new Word(word, new Span(cells.get(from).offset(), end), level));
            }
        }
        return wrong;
    }

    /** A word that the mode made up has one offset throughout. */
    private boolean isWritten(int from, int to) {
        return to - from == 1 || cells.get(from).offset() < cells.get(to - 1).offset();
    }

    private boolean isInAddress(int index) {
        int end = shown.indexOf(" ", index);
        String run = shown.substring(shown.lastIndexOf(" ", index) + 1, end < 0 ? shown.length() : end);
        return run.contains("://")
                || run.contains("www.")
                || (run.indexOf('@') > 0 && run.indexOf('.', run.indexOf('@')) > 0);
    }

    private void add(Cell cell) {
        String glyph = cell.face().equals("specialkey") || cell.face().equals("nontext") ? " " : cell.glyph();
        shown.append(glyph);
        for (int index = 0; index < glyph.length(); index++) {
            cells.add(cell);
        }
    }

    private void addBefore(Cell first) {
        long from = first.offset();
        while (first.offset() - from < REACH && text.byteAt(from - 1) > ' ') {
            from = Chars.previous(text, from);
        }
        addSource(from, first.offset(), first.face());
    }

    private void addAfter(Cell last) {
        long from = Chars.next(text, last.offset());
        long to = from;
        while (to - from < REACH && text.byteAt(last.offset()) > ' ' && text.byteAt(to) > ' ') {
            to = Chars.next(text, to);
        }
        addSource(from, to, last.face());
    }

    private void addSource(long from, long to, String face) {
        for (long at = from; at < to; at = Chars.next(text, at)) {
            add(new Cell(text.string(at, Chars.next(text, at)), 1, face, at));
        }
    }
}
