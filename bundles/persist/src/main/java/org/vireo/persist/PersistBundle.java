package org.vireo.persist;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** Places, marks and lists kept between runs. */
@Provides("Part/persist")
public final class PersistBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
