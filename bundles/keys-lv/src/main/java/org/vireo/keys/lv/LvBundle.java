package org.vireo.keys.lv;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** The keys of AEDIT and Brief, as the LV editor has them. */
@Provides("Personality/aedit")
public final class LvBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
