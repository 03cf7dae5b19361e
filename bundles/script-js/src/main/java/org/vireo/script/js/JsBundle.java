package org.vireo.script.js;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** JavaScript, on GraalJS. */
public final class JsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
