package org.vireo.display.html;

import java.util.List;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.typeset.Typesetter;

/** Shows HTML as a text browser would. */
final class HtmlMode implements DisplayMode {
    @Override
    public String name() {
        return "html";
    }

    @Override
    public String help() {
        return "A web page, formatted.";
    }

    @Override
    public List<String> endings() {
        return List.of(".html", ".htm", ".shtml", ".dhtml", ".xhtml");
    }

    @Override
    public Layout layout(Page page) {
        boolean listing = page.settings().get(OptionKeys.LIST);
        return page.editor()
                .get(Typesetter.class)
                .layout(page, (text, document) -> HtmlReader.read(text, document, listing));
    }
}
