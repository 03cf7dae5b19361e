package org.vireo.display.man;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Trust;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.typeset.LinkScheme;
import org.vireo.api.typeset.Typesetter;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The display mode {@code man}, and {@code :man}. */
@Provides({
    "DisplayMode/overstrike",
    "Listener/StdinReadPost",
    "LinkScheme/man",
    "DisplayMode/man",
    "DisplayMode/.man",
    "ExCommand/man"
})
@Uses({Buffers.class, FileNames.class, Trust.class, Typesetter.class, Windows.class, Workspace.class})
public final class ManBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(DisplayMode.class, new OverstrikeMode());
        registry.add(Listener.class, OverstrikeMode.CHOOSER);
        registry.add(LinkScheme.class, new ManCommand.Scheme());
        registry.add(DisplayMode.class, new ManMode());
        registry.add(ExCommand.class, ManCommand.declaration());
    }
}
