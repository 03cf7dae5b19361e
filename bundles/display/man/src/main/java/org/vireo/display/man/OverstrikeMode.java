package org.vireo.display.man;

import java.util.Set;
import java.util.regex.Pattern;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.event.Listener;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Document;
import org.vireo.api.typeset.Typesetter;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Shows what {@code man} has formatted for a printer: a letter struck twice is bold, and one over a bar underlined. */
final class OverstrikeMode implements DisplayMode {
    static final String NAME = "overstrike";

    /** Chooses this mode for such text from a pipe, as under {@code MANPAGER}. It is to be searched and left. */
    static final Listener CHOOSER = new Listener(NAME, Set.of("StdinReadPost"), (editor, event) -> {
        Window window = editor.get(Windows.class).current();
        Text text = window.buffer().text();
        String start = text.string(0, Math.min(text.length(), 4096));
        if (start.indexOf(0) < 0
                && Pattern.compile("(\\S)\\x08\\1|_\\x08\\S").matcher(start).find()) {
            window.buffer().settings().set(OptionKeys.BUFDISPLAY, NAME);
            window.display(NAME);
            window.buffer().setModified(false);
            window.settings().set(OptionKeys.OVERSTRIKE, true);
        }
    });

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String help() {
        return "Text with backspaces for bold and underlining, as man prints it.";
    }

    @Override
    public Layout layout(Page page) {
        return page.editor().get(Typesetter.class).layout(page, OverstrikeMode::read);
    }

    private static void read(Text text, Document document) {
        document.setting(Document.Setting.VERBATIM);
        long shown = 0;
        for (long at = 0; at < text.length(); at = Chars.next(text, at)) {
            long first = at;
            String face = "";
            while (text.byteAt(at) != '\n'
                    && text.byteAt(Chars.next(text, at)) == '\b'
                    && text.byteAt(Chars.next(text, at) + 1) != '\n') {
                long over = Chars.next(text, at) + 1;
                face = text.byteAt(at) == '_' && text.byteAt(over) != '_' ? "underlined" : "bold";
                at = over;
            }
            if (at > first) {
                document.text(shown, first, "formatted");
                document.markup(first, at);
                shown = Chars.next(text, at);
                document.text(at, shown, face);
            }
        }
        document.text(shown, text.length(), "formatted");
    }
}
