package org.vireo.api.display;

import java.util.List;
import org.vireo.api.platform.Extension;

/** A way to show a buffer. It never changes the text. */
public interface DisplayMode extends Extension {
    String help();

    /** The file endings that open in this mode, such as {@code .csv}. A lazy bundle lists them as names of the mode. */
    default List<String> endings() {
        return List.of();
    }

    @Override
    default List<String> aliases() {
        return endings();
    }

    /** Makes a layout for one window. A new one is asked for whenever the page or an option changes. */
    Layout layout(Page page);
}
