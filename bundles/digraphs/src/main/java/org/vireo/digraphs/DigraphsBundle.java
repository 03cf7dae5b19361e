package org.vireo.digraphs;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** Digraphs. */
@Provides("Part/digraphs")
public final class DigraphsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
