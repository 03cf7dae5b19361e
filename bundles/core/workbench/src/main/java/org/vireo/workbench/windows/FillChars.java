package org.vireo.workbench.windows;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.window.Window;

/** The option {@code fillchars}: the characters that windows are framed and filled with. */
public record FillChars(String written) {
    private static final Map<String, String> USUAL = Map.of(
            "stl",
            " ",
            "stlnc",
            " ",
            "vert",
            "|",
            "fold",
            "-",
            "foldopen",
            "-",
            "foldclose",
            "+",
            "foldsep",
            "|",
            "diff",
            "-",
            "eob",
            "~");

    public static FillChars of(Window window) {
        return new FillChars(window.settings().string("fillchars"));
    }

    static void check(String written) {
        for (String field : written.isEmpty() ? new String[0] : written.split(",", -1)) {
            String[] parts = field.split(":", 2);
            if (!USUAL.containsKey(parts[0])) {
                throw new EditorException("has no field named " + parts[0]);
            }
            List<Cell> cells = Labels.cells(parts.length == 2 ? parts[1] : "", "normal");
            if (cells.size() != 1 || cells.get(0).width() != 1) {
                throw new EditorException("needs one printable character of one column after " + parts[0] + ":");
            }
        }
    }

    public String get(String name) {
        int at = written.isEmpty() ? -1 : ("," + written).lastIndexOf("," + name + ":");
        if (at < 0) {
            return requireNonNull(USUAL.get(name));
        }
        int end = written.indexOf(',', at);
        return written.substring(at + name.length() + 1, end < 0 ? written.length() : end);
    }

    public Cell cell(String name, String face, long offset) {
        return new Cell(get(name), 1, face, offset);
    }
}
