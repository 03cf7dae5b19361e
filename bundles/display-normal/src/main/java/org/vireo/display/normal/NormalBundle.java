package org.vireo.display.normal;

import org.vireo.api.display.DisplayMode;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** Offers the display mode {@code normal}. */
@Provides("DisplayMode/normal")
public final class NormalBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(DisplayMode.class, new NormalMode());
    }
}
