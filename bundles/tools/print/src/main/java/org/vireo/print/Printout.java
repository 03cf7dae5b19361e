package org.vireo.print;

import java.util.stream.Collectors;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Settings;
import org.vireo.api.print.Printer;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.window.Window;

/** Some lines of a buffer in a printer's language. */
record Printout(Text bytes, long pages) {
    static Printout of(Editor editor, Window window, Span lines) {
        Settings settings = window.settings();
        Printer printer = printer(editor, settings.string("lptype"));
        ShownRows rows = new ShownRows(editor, window, (int) settings.number("lpcolumns"));
        String title = Glyphs.printable(rows.title().orElse(window.buffer().name()));
        TextBuilder out = editor.get(Buffers.class).newText();
        long[] count = {0};
        editor.guard(printer, () -> {
            Pages pages = new Pages(editor, settings, title, rows.isNumbered(), printer.begin(settings, title, out));
            rows.forEach(lines, pages::add);
            count[0] = pages.end();
        });
        return new Printout(out.build(), count[0]);
    }

    private static Printer printer(Editor editor, String type) {
        return editor.extensions().find(Printer.class, type).orElseThrow(() -> {
            String known = editor.extensions().all(Printer.class).stream()
                    .map(Printer::name)
                    .collect(Collectors.joining(" "));
            String fault = type.equals("windows") ? " is not supported" : " is unknown";
            return new EditorException("lptype " + type + fault + ": use " + known);
        });
    }
}
