package org.vireo.mouse;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** What clicks, drags and the wheel do. */
@Provides("Part/mouse")
public final class MouseBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
