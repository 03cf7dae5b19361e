package org.vireo.remote;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** Control from other programs. */
@Provides("Part/remote")
public final class RemoteBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
