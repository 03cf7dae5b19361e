package org.vireo.ui.gui;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** The interface in a window, on Swing. */
@Provides("UserInterface/gui")
public final class GuiBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
