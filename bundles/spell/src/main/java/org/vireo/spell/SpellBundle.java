package org.vireo.spell;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** Spelling. */
@Provides("Part/spell")
public final class SpellBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
