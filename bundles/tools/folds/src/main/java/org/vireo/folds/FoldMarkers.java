package org.vireo.folds;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;

/** Makes and deletes folds under {@code foldmethod=marker}, by writing the markers and erasing them. */
record FoldMarkers(Buffer buffer, FoldMethod.ByMarker markers) {
    /** The markers of a window's method. It is an error if that has none. */
    static FoldMarkers of(Window window, FoldMethod method) {
        if (method instanceof FoldMethod.ByMarker markers) {
            return new FoldMarkers(window.buffer(), markers);
        }
        throw new EditorException("Folds are made and deleted by the indent here: see foldmethod");
    }

    static String withoutEmptyComment(String line, Settings settings) {
        String empty = settings.string("commentstring").replace("%s", "");
        return line.replace(empty, "");
    }

    void add(Span lines) {
        String comment = buffer.settings().string("commentstring");
        append(lines.to() - 1, comment, markers.close());
        append(lines.from(), comment, markers.open());
    }

    /** From the last marker back, so that each offset still holds. */
    void remove(List<Stretch<Folds.State>> folds) {
        NavigableMap<Long, List<String>> byLine = new TreeMap<>();
        for (Stretch<Folds.State> fold : folds) {
            byLine.computeIfAbsent(fold.from(), unused -> new ArrayList<>()).add(markers.open());
            byLine.computeIfAbsent(buffer.text().lineStart(fold.to() - 1), unused -> new ArrayList<>())
                    .add(markers.close());
        }
        byLine.descendingMap().forEach((line, unwanted) -> {
            String old = Lines.string(buffer.text(), line);
            String left = old;
            for (String marker : unwanted) {
                left = FoldMethod.ByMarker.without(left, marker, false);
            }
            if (!left.equals(old)) {
                buffer.replace(
                        line, buffer.text().lineEnd(line), Text.of(withoutEmptyComment(left, buffer.settings())));
            }
        });
    }

    private void append(long inLine, String comment, String marker) {
        String written = comment.contains("%s") ? comment.replace("%s", marker) : marker;
        buffer.insert(buffer.text().lineEnd(inLine), Text.of(written));
    }
}
