package org.vireo.api.buffer;

import java.util.List;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.EditorException;

/** A buffer's marks. Besides letters there are {@code ' " . ^ [ ] < >}, as in Vim. */
@ProviderType
public interface Marks {
    /** Makes a nameless mark, which the caller must close. */
    Mark track(long offset);

    void set(char name, long offset);

    /** Where a mark is; empty if it is not set, or its line is gone. */
    OptionalLong get(char name);

    /**
     * Whether the buffer's last lines were deleted from under a mark, which {@link #get} then finds in the last line.
     */
    boolean isPastEnd(char name);

    void remove(char name);

    /** Goes so many places along the list of lines lately changed; negative is back. Empty at an end of it. */
    OptionalLong followChanges(long steps);

    /** The places in that list, oldest first. */
    List<Long> changes();

    /** Where {@link #followChanges} is in the list; its size, if at none of the places. */
    int changeIndex();

    void clearChanges();

    /** The names of those that are set, in order. */
    List<Character> names();

    default long require(char name) {
        return get(name).orElseThrow(() -> new EditorException("Mark " + name + " is not set"));
    }
}
