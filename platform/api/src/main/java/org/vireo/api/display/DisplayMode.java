package org.vireo.api.display;

import org.vireo.api.platform.Extension;

/** A way to show a buffer. It never changes the text. */
public interface DisplayMode extends Extension {
    String help();

    /** Makes a layout for one window. A new one is asked for whenever the page or an option changes. */
    Layout layout(Page page);
}
