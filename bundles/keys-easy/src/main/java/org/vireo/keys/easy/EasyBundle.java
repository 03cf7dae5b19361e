package org.vireo.keys.easy;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** Easy mode. */
@Provides("Personality/easy")
public final class EasyBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
