package org.vireo.modeless;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.edit.Caret;
import org.vireo.api.edit.Editing;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Search;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;
import org.vireo.modeless.easy.EasyServices;

/** The editing that key sets without modes share, and easy mode. */
@Provides({"Part/org.vireo.api.edit.Caret", "Personality/easy"})
@Uses({
    Boundaries.class,
    Buffers.class,
    Editing.class,
    Ex.class,
    FileNames.class,
    Keyboard.class,
    LineEditor.class,
    Messages.class,
    Overlays.class,
    Registers.class,
    Screen.class,
    Search.class,
    Windows.class,
    Workspace.class
})
public final class ModelessBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Caret.class, WindowCaret::new));
        EasyServices.offerTo(registry);
    }
}
