package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Row;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Search;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;

/** The parts of a window's text that are selected, or match the last search. */
final class Highlights {
    /** In a longer line, matches are not highlighted: searching it at every key would be felt. */
    private static final int LONGEST_SEARCHED = 1 << 16;

    private final Window window;
    private final Text text;
    private final @Nullable Span spotlight;
    private final boolean bytes;
    private final Optional<Pattern> pattern;

    Highlights(Editor editor, Window window, @Nullable Span spotlight) {

        this.window = window;
        this.spotlight = spotlight;
        text = window.buffer().text();
        bytes = window.selection().isPresent() && window.viewport().showsBytes();
        pattern = patternOf(editor);
    }

    /** Whether nothing is highlighted, as in most frames. */
    boolean isEmpty() {
        return spotlight == null && pattern.isEmpty() && window.selection().isEmpty();
    }

    private static Optional<Pattern> patternOf(Editor editor) {
        try {
            return editor.get(Search.class).highlighted();
        } catch (EditorException noLongerValid) {
            return Optional.empty();
        }
    }

    /** The face to draw over each cell of a row, or null. Padding has what the cells on both sides of it have. */
    @Nullable
    String[] of(View.Shown shown) {
        List<Cell> cells = shown.row().cells();
        @Nullable String[] faces = new String[cells.size()];
        if (shown.row().kind() != Row.Kind.TEXT) {
            Span selected = selected(shown.source().from());
            boolean touched = selected.from() < shown.source().to()
                    && selected.to() > shown.source().from();
            Arrays.fill(faces, touched && shown.row().kind() == Row.Kind.FOLD ? "selection" : null);
            return faces;
        }
        List<Span> matches = matches(shown.source());
        Span line = new Span(0, 0);
        Span selected = line;
        int previous = -1;
        for (int index = 0; index < faces.length; index++) {
            long offset = cells.get(index).offset();
            if (shown.padding().get(index)) {
                continue;
            }
            if (!line.contains(offset)) {
                line = isBlock()
                        ? new Span(text.lineStart(offset), text.lineEnd(offset) + 1)
                        : new Span(0, Long.MAX_VALUE);
                selected = selected(offset);
            }
            faces[index] = selected.contains(offset) ? "selection" : isIn(matches, offset) ? "hlsearch" : null;
            if (previous >= 0 && Objects.equals(faces[previous], faces[index])) {
                Arrays.fill(faces, previous, index, faces[index]);
            }
            previous = index;
        }
        return faces;
    }

    /** What is selected; of a block, the part in the line that holds an offset. */
    Span selected(long inLine) {
        Selection selection = window.selection().orElse(null);
        if (spotlight != null || selection == null) {
            return spotlight == null ? new Span(0, 0) : spotlight;
        }
        long from = Math.min(selection.anchor(), window.cursor());
        long to = Math.max(selection.anchor(), window.cursor());
        if (selection.shape() == Shape.CHARACTERS) {
            return new Span(from, selection.exclusive() ? to : bytes ? to + 1 : Chars.next(text, to));
        }
        Span lines = new Span(text.lineStart(from), Lines.next(text, to));
        if (selection.shape() == Shape.LINES || !lines.contains(inLine)) {
            return lines;
        }
        Rectangle block = Rectangle.selectedIn(window, selection.anchor());
        Columns columns = block.columns();
        boolean toEnd = window.goalColumn().orElse(0) == Window.LINE_END;
        long right = toEnd ? Window.LINE_END : block.right();
        return new Span(
                columns.offsetAt(text, inLine, block.left()),
                Math.min(columns.offsetAt(text, inLine, right) + 1, text.lineEnd(inLine)));
    }

    private boolean isBlock() {
        return window.selection().isPresent() && window.selection().get().shape() == Shape.BLOCK;
    }

    private List<Span> matches(Span source) {
        List<Span> matches = new ArrayList<>();
        try {

            if (pattern.isEmpty() || source.isEmpty()) {
                return matches;
            }
            long start = text.lineStart(source.from());
            if (text.lineEnd(source.to() - 1) - start <= LONGEST_SEARCHED) {
                Pattern.Matcher matcher = pattern.get().matcher(text);
                for (Optional<Match> match = matcher.first(start, source.to()); match.isPresent(); ) {
                    Match found = match.get();
                    if (found.end() > source.from()) {
                        matches.add(new Span(found.start(), found.end()));
                    }
                    match = matcher.first(Math.max(found.end(), Chars.next(text, found.start())), source.to());
                }
            }
            return matches;
        } catch (EditorException interrupted) {
            return List.of();
        }
    }

    private static boolean isIn(List<Span> spans, long offset) {
        for (Span span : spans) {
            if (span.contains(offset)) {
                return true;
            }
        }
        return false;
    }
}
