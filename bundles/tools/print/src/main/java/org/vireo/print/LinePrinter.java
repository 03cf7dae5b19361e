package org.vireo.print;

import java.util.List;
import java.util.function.Function;
import org.vireo.api.option.Settings;
import org.vireo.api.print.Printer;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;

/** A printer that takes a row at a time, and starts a page at a form feed. */
record LinePrinter(String name, Function<Settings, Language> language) implements Printer {
    /** How a printer wants its rows. Each row ends in the plain look. */
    interface Language {
        byte[] row(List<Letter> letters);

        /** What makes the printer ready. */
        default String opening() {
            return "";
        }
    }

    @Override
    public Job begin(Settings settings, String title, TextBuilder out) {
        Language spoken = language.apply(settings);
        Text newline = Text.of(settings.flag("lpcrlf") ? "\r\n" : "\n");
        out.append(spoken.opening());
        return new Job() {
            @Override
            public void row(List<Letter> letters) {
                out.append(Text.of(spoken.row(letters))).append(newline);
            }

            @Override
            public void nextPage() {
                out.append("\f");
            }

            @Override
            public void end() {
                if (settings.flag("lpformfeed")) {
                    nextPage();
                }
            }
        };
    }
}
