package org.vireo.display.tex;

import org.vireo.api.display.DisplayMode;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** The display mode {@code tex}. */
@Provides({"DisplayMode/tex", "DisplayMode/.tex"})
public final class TexBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(DisplayMode.class, new TexMode());
    }
}
