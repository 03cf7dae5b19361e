package org.vireo.colors;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** Faces and :color. */
public final class ColorsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
