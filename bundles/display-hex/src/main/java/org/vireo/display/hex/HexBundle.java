package org.vireo.display.hex;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** The display mode for bytes. */
public final class HexBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
