package org.vireo.display.html;

import org.vireo.api.display.DisplayMode;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** The display mode {@code html}. */
@Provides({
    "DisplayMode/html",
    "DisplayMode/.html",
    "DisplayMode/.htm",
    "DisplayMode/.shtml",
    "DisplayMode/.dhtml",
    "DisplayMode/.xhtml"
})
public final class HtmlBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(DisplayMode.class, new HtmlMode());
    }
}
