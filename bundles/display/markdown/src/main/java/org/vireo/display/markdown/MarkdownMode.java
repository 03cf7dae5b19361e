package org.vireo.display.markdown;

import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.typeset.Typesetter;

/** Shows Markdown formatted. It claims no ending, since people mostly open such files to write them. */
final class MarkdownMode implements DisplayMode {
    @Override
    public String name() {
        return "markdown";
    }

    @Override
    public String help() {
        return "Markdown, formatted.";
    }

    @Override
    public Layout layout(Page page) {
        CodeColours colours = new CodeColours(page.editor());
        return page.editor().get(Typesetter.class).layout(page, (text, document) -> {
            colours.forgetUnused();
            new BlockReader(new Source(text, document), document, colours).read();
        });
    }
}
