package org.vireo.spell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Shows a window's misspellings, goes from one to the next, and mends them. */
final class Proofreader implements Decorator, Subscription {
    private static final int ROWS_AT_A_TIME = 200;

    private final Editor editor;
    private @Nullable Subscription offered;
    private @Nullable Advice advice;

    /** The status line asks about the same word at every frame. */
    private record Advice(List<Object> question, List<String> suggestions) {}

    /** How far a search has come: a place of the layout, and a column of a line that is not wrapped. */
    private record Reach(long place, long column, Optional<Word> found) {}

    Proofreader(Editor editor) {
        this.editor = editor;
    }

    void followOption() {
        boolean wanted = editor.get(Options.class).global().flag("spell")
                || editor.get(Buffers.class).list().stream()
                        .anyMatch(buffer -> buffer.settings().flag("spell"));
        close();
        if (wanted) {
            offered = editor.offer(Decorator.class, this);
        }
        if (editor.get(Windows.class).current().settings().flag("spell")
                && editor.get(Dictionary.class).isEmpty()) {
            editor.get(Messages.class).info("No word list: set spelldict");
        }
    }

    @Override
    public String name() {
        return "spelling";
    }

    @Override
    public List<Tint> tints(Window window, Span shown) {
        if (!isChecked(window)) {
            return List.of();
        }
        Checker checker = Checker.of(editor);
        boolean rendered = window.viewport().isRendered();
        List<Tint> tints = new ArrayList<>();
        for (Row row : window.viewport().rows()) {
            if (row.cells().stream().anyMatch(cell -> shown.contains(cell.offset()))) {
                for (Word word : RowReader.misspellings(window.buffer().text(), row, rendered, checker)) {
                    // Elvis has had both names.
                    tints.add(new Tint(word.source(), "spell", false));
                    tints.add(new Tint(word.source(), "hlspell", false));
                }
            }
        }
        return tints;
    }

    /** The suggestions for the word at the cursor, numbered for {@code gs}. */
    String describe(Window window) {
        Optional<Word> word = isChecked(window) ? atCursor(window) : Optional.empty();
        List<String> suggestions = word.map(this::suggestions).orElse(List.of());
        return word.isPresent() && suggestions.isEmpty()
                ? "?"
                : IntStream.range(0, suggestions.size())
                        .mapToObj(index -> (index + 1) + "=" + suggestions.get(index))
                        .collect(Collectors.joining(" "));
    }

    /** Replaces the word at the cursor by a suggestion, counted from 1. */
    void mend(Window window, long number) {
        Word word = atCursor(window).orElseThrow(() -> new EditorException("No misspelled word under the cursor"));
        List<String> suggestions = suggestions(word);
        if (number < 1 || number > suggestions.size()) {
            throw new EditorException("There is no suggestion " + number + " for " + word.text());
        }
        Span span = word.source();
        if (!window.buffer().text().slice(span.from(), span.to()).isSameAs(Text.of(word.text()))) {
            throw new EditorException("There is markup inside " + word.text() + ": change it by hand");
        }
        String mended = suggestions.get((int) number - 1).replace(Checker.GAP, ' ');
        window.buffer().replace(span.from(), span.to(), Text.of(mended));
        window.moveTo(span.from());
    }

    /** Goes to the next misspelling, round the end under {@code wrapscan}. Returns whether there was one. */
    boolean advance(Window window) {
        if (window.viewport().showsBytes()) {
            return false;
        }
        long cursor = window.cursor();
        long start =
                window.viewport().withLayout((layout, text) -> layout.rowStart(text, layout.placeOf(text, cursor)));
        Optional<Word> found = search(window, start, word -> word.source().from() > cursor);
        if (found.isEmpty() && window.settings().get(OptionKeys.WRAPSCAN)) {
            found = search(window, 0, word -> true);
        }
        found.ifPresent(word -> {
            window.noteJump();
            window.moveTo(word.source().from());
        });
        return found.isPresent();
    }

    @Override
    public void close() {
        if (offered != null) {
            offered.close();
            offered = null;
        }
    }

    /** What cannot be changed, such as help, is not worth marking. */
    private boolean isChecked(Window window) {
        return window.settings().flag("spell")
                && window.settings().get(OptionKeys.MODIFIABLE)
                && !window.viewport().showsBytes()
                && !editor.get(Dictionary.class).isEmpty();
    }

    private Optional<Word> atCursor(Window window) {
        Viewport viewport = window.viewport();
        viewport.reveal();
        return RowReader.misspellings(
                        window.buffer().text(),
                        viewport.rowAt(window.cursor()),
                        viewport.isRendered(),
                        Checker.of(editor))
                .stream()
                .filter(word -> word.source().contains(window.cursor()))
                .findFirst();
    }

    private List<String> suggestions(Word word) {
        Checker checker = Checker.of(editor);
        List<Object> question = List.of(
                word.text(),
                word.level(),
                checker.dictionary().changes(),
                checker.tags(),
                editor.get(Options.class).assignments());
        if (advice == null || !advice.question().equals(question)) {
            advice = new Advice(question, checker.suggest(word.text(), word.level()));
        }
        return advice.suggestions();
    }

    private Optional<Word> search(Window window, long start, Predicate<Word> wanted) {
        Viewport viewport = window.viewport();
        Checker checker = Checker.of(editor);
        long end = viewport.withLayout(Layout::end);
        long leftColumn = viewport.leftColumn();
        Reach progress = new Reach(start, 0, Optional.empty());
        try {
            while (progress.found().isEmpty() && progress.place() < end) {
                editor.cancellation().check(progress.place(), end);
                progress = read(window, progress, checker, wanted);
            }
        } finally {
            viewport.setLeftColumn(leftColumn);
        }
        return progress.found();
    }

    /** Faces come only with cells, so a line that is not wrapped is read by scrolling along it. */
    private static Reach read(Window window, Reach from, Checker checker, Predicate<Word> wanted) {
        Viewport viewport = window.viewport();
        boolean wraps = window.settings().get(OptionKeys.WRAP);
        List<Row> rows = new ArrayList<>();
        Reach reached = viewport.withLayout((layout, text) -> {
            rows.clear();
            long place = from.place();
            long column = from.column();
            while (rows.size() < ROWS_AT_A_TIME && place < layout.end(text)) {
                viewport.setLeftColumn(column);
                Row row = layout.row(text, place);
                rows.add(row);
                boolean cut = !wraps
                        && !layout.isRendered()
                        && !row.cells().isEmpty()
                        && Chars.next(
                                        text,
                                        row.cells().get(row.cells().size() - 1).offset())
                                < row.next() - 1;
                column = cut ? column + Math.max(1, row.cells().size() - 1) : 0;
                place = cut ? place : row.next();
            }
            return new Reach(place, column, Optional.empty());
        });
        boolean rendered = viewport.isRendered();
        return new Reach(
                reached.place(),
                reached.column(),
                rows.stream()
                        .flatMap(row -> RowReader.misspellings(window.buffer().text(), row, rendered, checker).stream())
                        .filter(wanted)
                        .findFirst());
    }
}
