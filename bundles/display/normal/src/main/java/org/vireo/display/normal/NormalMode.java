package org.vireo.display.normal;

import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;

/** Shows text as it is. */
final class NormalMode implements DisplayMode {
    @Override
    public String name() {
        return "normal";
    }

    @Override
    public String help() {
        return "Plain text, with stand-ins for control characters and invalid bytes.";
    }

    @Override
    public Layout layout(Page page) {
        return page.wraps() ? new WrappedLayout(page) : new SidewaysLayout(page);
    }
}
