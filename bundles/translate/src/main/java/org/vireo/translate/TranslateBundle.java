package org.vireo.translate;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** Messages in other words. */
@Provides("Part/translate")
public final class TranslateBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
