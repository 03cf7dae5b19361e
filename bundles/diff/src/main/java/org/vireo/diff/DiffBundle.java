package org.vireo.diff;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** Files compared side by side. */
@Provides("Part/diff")
public final class DiffBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
