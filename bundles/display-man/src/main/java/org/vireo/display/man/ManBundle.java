package org.vireo.display.man;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** Manual pages, in man and mdoc. */
public final class ManBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
