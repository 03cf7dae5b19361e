package org.vireo.display.syntax;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** Syntax colouring, from descriptions of languages. */
public final class SyntaxBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
