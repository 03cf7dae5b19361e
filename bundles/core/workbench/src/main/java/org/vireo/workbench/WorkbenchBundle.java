package org.vireo.workbench;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Library;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Search;
import org.vireo.workbench.colors.ColorServices;
import org.vireo.workbench.digraphs.DigraphServices;
import org.vireo.workbench.input.InputServices;
import org.vireo.workbench.screen.ScreenServices;
import org.vireo.workbench.windows.WindowServices;

/** Windows, the screen, faces, the key queue and the command line. */
@Uses({
    Boundaries.class,
    Buffers.class,
    Events.class,
    Library.class,
    Messages.class,
    Options.class,
    Registers.class,
    Search.class,
    Trust.class
})
public final class WorkbenchBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        WindowServices.offerTo(registry);
        ScreenServices.offerTo(registry);
        InputServices.offerTo(registry);
        ColorServices.offerTo(registry);
        DigraphServices.offerTo(registry);
    }
}
