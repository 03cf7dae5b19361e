package org.vireo.display.tex;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** TeX documents. */
public final class TexBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
