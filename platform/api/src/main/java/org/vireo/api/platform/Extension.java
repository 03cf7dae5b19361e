package org.vireo.api.platform;

import java.util.List;

/** A whiteboard service. Of two with the same kind and name, the higher ranked, then the one loaded later, wins. */
public interface Extension {
    String name();

    /** Other names that look-ups accept. */
    default List<String> aliases() {
        return List.of();
    }
}
