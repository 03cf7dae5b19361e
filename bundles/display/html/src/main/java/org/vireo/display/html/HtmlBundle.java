package org.vireo.display.html;

import org.vireo.api.display.DisplayMode;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.typeset.Typesetter;

/** The display mode {@code html}. */
@Provides({
    "DisplayMode/html",
    "DisplayMode/.html",
    "DisplayMode/.htm",
    "DisplayMode/.shtml",
    "DisplayMode/.dhtml",
    "DisplayMode/.xhtml"
})
@Uses(Typesetter.class)
public final class HtmlBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(DisplayMode.class, new HtmlMode());
    }
}
