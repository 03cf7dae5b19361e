package org.vireo.api.search;

import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.text.Text;

/** Where a pattern matched. */
@ProviderType
public interface Match {
    long start();

    long end();

    /** Where a search leaves the cursor: at the start, unless the pattern marks another place. */
    long cursor();

    /** What a group matched; 0 is the whole match. A group that took no part gives empty text. */
    Text group(int number);
}
