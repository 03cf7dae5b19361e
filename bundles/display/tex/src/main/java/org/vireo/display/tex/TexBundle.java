package org.vireo.display.tex;

import org.vireo.api.display.DisplayMode;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.typeset.Typesetter;

/** The display mode {@code tex}. */
@Provides({"DisplayMode/tex", "DisplayMode/.tex"})
@Uses(Typesetter.class)
public final class TexBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(DisplayMode.class, new TexMode());
    }
}
