package org.vireo.display.markdown;

import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Highlighter;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.typeset.Typesetter;

/** The display mode {@code markdown}. */
@Provides("DisplayMode/markdown")
@Uses({Highlighter.class, Typesetter.class})
public final class MarkdownBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(DisplayMode.class, new MarkdownMode());
    }
}
