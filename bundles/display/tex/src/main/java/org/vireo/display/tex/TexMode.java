package org.vireo.display.tex;

import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.typeset.Typesetter;

/** Shows the prose of a TeX or LaTeX document. */
final class TexMode implements DisplayMode {
    @Override
    public String name() {
        return "tex";
    }

    @Override
    public String help() {
        return "A TeX or LaTeX document, roughly formatted.";
    }

    @Override
    public List<String> endings() {
        return List.of(".tex");
    }

    @Override
    public Layout layout(Page page) {
        Editor editor = page.editor();
        boolean listing = page.settings().get(OptionKeys.LIST);
        return editor.get(Typesetter.class)
                .layout(page, (text, document) -> new TexReader(text, document, listing).read(editor.cancellation()));
    }
}
