package org.vireo.api.edit;

import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.search.Match;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Finds and replaces one pattern in the current buffer, never going round its end. Each key set words the results. */
@ProviderType
public interface Finder {
    /** The first match that starts at or after an offset or, going backward, the last one before it. */
    Optional<Match> next(long from, boolean forward);

    /**
     * Replaces the matches that start within a span, up to so many, as far as the answers allow. The cursor goes past
     * each that is asked about.
     */
    Replaced replace(Span within, long most, Text replacement, Function<Match, Answer> ask);

    /** Whether to replace a match. */
    enum Answer {
        YES,
        NO,
        /** This one and all that follow, with no more questions. */
        ALL,
        STOP
    }

    /**
     * What came of replacing.
     *
     * @param end where the last match, or what replaced it, now ends
     * @param last the last answer
     */
    record Replaced(long found, long replaced, long end, Answer last) {}
}
