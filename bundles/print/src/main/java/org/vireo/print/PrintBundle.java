package org.vireo.print;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** Printing in any display mode. */
public final class PrintBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
