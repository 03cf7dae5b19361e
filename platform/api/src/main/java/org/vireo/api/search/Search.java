package org.vireo.api.search;

import java.util.Optional;
import org.vireo.api.text.Text;

/** The last search, which ex, every key set and highlighting share. */
public interface Search {
    /** Makes a pattern the last one, and returns it compiled. An empty one means the last one. */
    Pattern use(String source, Patterns.Case rule);

    Optional<String> lastSource();

    /** The pattern to highlight, if any. */
    Optional<Pattern> highlighted();

    /**
     * The first match at or after an offset or, going backward, the last one before it. With {@code wrapscan} it goes
     * round the end. Throws if there is none.
     */
    Match find(Pattern pattern, Text text, long from, boolean forward);
}
