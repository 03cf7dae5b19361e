package org.vireo.folds;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** Folds and regions. */
@Provides("Part/folds")
public final class FoldsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
