package org.vireo.api.search;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.text.Text;

/** A compiled pattern. Matching obeys ^C. */
@ProviderType
public interface Pattern {
    /** A matcher for one snapshot and one thread. It keeps what it has read, so reuse it for nearby searches. */
    Matcher matcher(Text text);

    /** Whether a match can hold a newline. */
    boolean spansLines();

    /**
     * Whether lines can be searched apart from each other, and on any thread. They cannot if a match can span them, or
     * depends on a place in the buffer, such as a line's number or the selection.
     */
    default boolean isLineByLine() {
        return !spansLines();
    }

    /** Finds matches in one text. */
    @ProviderType
    interface Matcher {
        /** The first match that starts at or after {@code from}, and before {@code to}. */
        Optional<Match> first(long from, long to);

        /** The next match after one that ends here. Not even what stands before its {@code \zs} overlaps that one. */
        default Optional<Match> following(long end, long to) {
            return first(end, to);
        }

        /** The last match that starts at or after {@code from}, and before {@code to}. */
        Optional<Match> last(long from, long to);
    }
}
