package org.vireo.api.platform;

import java.util.ArrayList;
import java.util.List;

/** How much harm an extension could do in the hands of a file that the user does not trust. */
public enum Risk {
    /** It writes no file, starts no program, and leaves nothing behind that later would. Always allowed. */
    HARMLESS,
    /** It may do those things, but starts programs only through {@code Shell}. Barred under {@code safer}. */
    CONTAINED,
    /** It has not said. Barred under {@code safer}, {@code secure} and {@code -Z}. */
    UNKNOWN;

    /** Gives this rating to those that have none yet. */
    public <T extends Rated<T>> List<T> of(List<T> extensions) {
        List<T> rated = new ArrayList<>();
        for (T extension : extensions) {
            rated.add(extension.risk() == UNKNOWN ? extension.rated(this) : extension);
        }
        return rated;
    }
}
