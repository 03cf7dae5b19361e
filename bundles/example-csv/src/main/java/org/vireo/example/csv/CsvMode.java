package org.vireo.example.csv;

import java.util.List;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.ui.Faces;

/** The mode itself has no state: one instance serves every window, and makes a layout for each. */
final class CsvMode implements DisplayMode {
    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String help() {
        return "Comma-separated values as a table. An argument gives another separator, or the word tab.";
    }

    @Override
    public List<String> endings() {
        return List.of(".csv");
    }

    @Override
    public Layout layout(Page page) {
        if (page.settings().flag("list")) {
            return page.plainLayout();
        }
        Faces faces = page.editor().get(Faces.class);
        faces.suggest(Table.HEADING, "bold");
        faces.suggest(Table.RULE, "like border");
        return new CsvLayout(page, separator(page.argument()));
    }

    private static char separator(String argument) {
        return switch (argument) {
            case "" -> ',';
            case "tab" -> '\t';
            default -> {
                if (!argument.matches("[\\p{Punct}&&[^\"]]")) {
                    // The user sees this message, in one line.
                    throw new EditorException("csv takes one punctuation mark, or the word tab");
                }
                yield argument.charAt(0);
            }
        };
    }
}
