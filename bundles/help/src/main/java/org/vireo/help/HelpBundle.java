package org.vireo.help;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** The manual, in a window. */
public final class HelpBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
