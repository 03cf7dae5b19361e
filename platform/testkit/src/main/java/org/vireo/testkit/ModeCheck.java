package org.vireo.testkit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.vireo.api.display.Cell;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Holds a display mode to the rules of {@link Layout}. Feed it random bytes from a property test. */
public final class ModeCheck {
    private static final long MOST_ROWS_FOR_A_BYTE = 100;
    /** About how many offsets are tried as the cursor's. */
    private static final long SAMPLES = 200;

    private final Platform platform;
    private final String mode;
    private final String argument;

    /** @param display the mode and any argument, as {@code :display} takes them */
    public ModeCheck(Platform platform, String display) {
        this.platform = platform;
        String[] words = display.split(" ", 2);
        mode = words[0];
        argument = words.length > 1 ? words[1] : "";
    }

    /**
     * Lays out a text, wrapped and not, for a window and for paper. Throws an {@link AssertionError} unless the layout
     * ends, its rows follow one another, every cell is printable and lies in the source, and each offset has a row.
     *
     * @return the wrapped rows of the window
     */
    public List<String> verify(byte[] source, int width) {
        return platform.inEditor(editor -> {
            Window window = editor.get(Windows.class).current();
            window.buffer().insert(0, Text.of(source));
            Text text = window.buffer().text();
            DisplayMode found = editor.extensions()
                    .find(DisplayMode.class, mode)
                    .orElseThrow(() -> new AssertionError("No bundle provides the display mode " + mode));
            BiFunction<Boolean, Long, Layout> layout = (wraps, cursor) ->
                    found.layout(new Page(editor, window.settings(), argument, width, wraps, () -> 0, () -> cursor));
            walk(layout.apply(false, 0L), text);
            walk(layout.apply(true, -1L), text);
            return walk(layout.apply(true, 0L), text);
        });
    }

    private static List<String> walk(Layout layout, Text text) {
        List<String> shown = new ArrayList<>();
        Set<Long> starts = new HashSet<>();
        long end = layout.end(text);
        for (long place = 0; place < end; ) {
            Row row = layout.row(text, place);
            require(row.start() == place, "The row asked for at %d says that it starts at %d", place, row.start());
            require(row.next() > place, "The row at %d makes no progress: the next is at %d", place, row.next());
            require(layout.rowStart(text, place) == place, "rowStart does not know the row at %d", place);
            require(shown.size() < (text.length() + 100) * MOST_ROWS_FOR_A_BYTE, "No end after %d rows", shown.size());
            shown.add(glyphsOf(row, text));
            starts.add(place);
            place = row.next();
        }
        for (long offset = 0; offset < text.length() && end > 0; offset += 1 + text.length() / SAMPLES) {
            long start = layout.rowStart(text, layout.placeOf(text, offset));
            require(
                    starts.contains(start),
                    "Offset %d is said to be in a row at %d, where there is none",
                    offset,
                    start);
        }
        return shown;
    }

    private static String glyphsOf(Row row, Text text) {
        StringBuilder glyphs = new StringBuilder();
        for (Cell cell : row.cells()) {
            require(
                    cell.offset() >= 0 && cell.offset() < text.length(),
                    "A cell has offset %d, in a source of %d bytes",
                    cell.offset(),
                    text.length());
            require(
                    cell.width() == 1 || cell.width() == 2,
                    "The cell for offset %d has width %d",
                    cell.offset(),
                    cell.width());
            require(
                    !cell.glyph().isEmpty() && cell.glyph().codePoints().noneMatch(Glyphs::isEscaped),
                    "The cell for offset %d is not printable: see Cell.addCharacter",
                    cell.offset());
            glyphs.append(cell.glyph());
        }
        return glyphs.toString();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency for every author.
    private static void require(boolean holds, String complaint, Object... values) {
        if (!holds) {
            throw new AssertionError(String.format(complaint, values));
        }
    }
}
