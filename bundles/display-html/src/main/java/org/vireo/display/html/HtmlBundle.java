package org.vireo.display.html;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** Web pages, on jsoup. */
public final class HtmlBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
