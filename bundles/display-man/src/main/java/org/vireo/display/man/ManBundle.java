package org.vireo.display.man;

import org.vireo.api.display.DisplayMode;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** The display mode {@code man}, and {@code :man}. */
@Provides({"DisplayMode/man", "DisplayMode/.man", "ExCommand/man"})
public final class ManBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(DisplayMode.class, new ManMode());
        registry.add(ExCommand.class, ManCommand.declaration());
    }
}
