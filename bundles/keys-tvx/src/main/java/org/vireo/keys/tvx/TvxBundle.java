package org.vireo.keys.tvx;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** The keys of TVX, VIX and EMAX. */
@Provides("Personality/tvx")
public final class TvxBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
