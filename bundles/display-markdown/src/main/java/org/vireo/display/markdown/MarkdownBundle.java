package org.vireo.display.markdown;

import org.vireo.api.display.DisplayMode;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** The display mode {@code markdown}. */
@Provides("DisplayMode/markdown")
public final class MarkdownBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(DisplayMode.class, new MarkdownMode());
    }
}
