package org.vireo.api.search;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.text.Text;

/** The last search, which ex, every key set and highlighting share. */
@ProviderType
public interface Search {
    /** Makes a pattern the last one, and returns it compiled. An empty one means the last one. */
    Pattern use(String source, Patterns.Case rule);

    /** The same for plain text, in which a newline stands for a line break. */
    Pattern usePlain(String text, Patterns.Case rule);

    Optional<String> lastSource();

    /** The pattern to highlight, if any. */
    Optional<Pattern> highlighted();

    /**
     * The first match at or after an offset or, going backward, the last one before it. With {@code wrapscan} it goes
     * round the end. Throws if there is none.
     */
    Match find(Pattern pattern, Text text, long from, boolean forward);
}
