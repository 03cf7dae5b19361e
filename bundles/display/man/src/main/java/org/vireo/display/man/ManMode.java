package org.vireo.display.man;

import java.util.List;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Document;
import org.vireo.api.typeset.Typesetter;
import org.vireo.display.man.macros.ManMacros;
import org.vireo.display.man.macros.Mdoc;
import org.vireo.display.man.roff.Roff;
import org.vireo.display.man.tbl.Tables;

/** Shows a manual page as {@code man} would. */
final class ManMode implements DisplayMode {
    @Override
    public String name() {
        return "man";
    }

    @Override
    public String help() {
        return "A manual page in man or mdoc, formatted.";
    }

    @Override
    public List<String> endings() {
        return List.of(".man");
    }

    @Override
    public Layout layout(Page page) {
        return page.editor().get(Typesetter.class).layout(page, (text, document) -> read(text, document, page));
    }

    /** The typesetter has refused any text that is too large to copy. */
    private static void read(Text text, Document document, Page page) {
        Roff roff = new Roff(text.bytes(0, text.length()), document, page);
        ManMacros.install(roff);
        Mdoc.install(roff);
        Tables.install(roff);
        roff.run();
    }
}
