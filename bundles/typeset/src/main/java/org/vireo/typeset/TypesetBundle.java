package org.vireo.typeset;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** Filling, indents, tables and links for formatted display modes. */
public final class TypesetBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
