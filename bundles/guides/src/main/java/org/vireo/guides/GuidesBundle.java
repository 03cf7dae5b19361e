package org.vireo.guides;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** Highlighted text objects and guide lines. */
@Provides("Part/guides")
public final class GuidesBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
