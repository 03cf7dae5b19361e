package org.vireo.keys.lv;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.edit.Caret;
import org.vireo.api.event.Events;
import org.vireo.api.ex.FileNames;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.input.Personality;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Search;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Picker;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The keys of AEDIT and Brief, as the LV editor has them. */
@Provides({"Personality/aedit", "Personality/brief", "Personality/lv", "Option/lvrestore"})
@Uses({
    Boundaries.class,
    Buffers.class,
    Caret.class,
    Events.class,
    Expressions.class,
    Faces.class,
    FileNames.class,
    Keyboard.class,
    LineEditor.class,
    Messages.class,
    Options.class,
    Overlays.class,
    Picker.class,
    Registers.class,
    Screen.class,
    Search.class,
    Shell.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class LvBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(LvSetup.class, LvSetup::new));
        registry.add(Part.class, Part.of(SharedCommands.class, SharedCommands::of));
        registry.add(Part.class, Part.of(Aedit.class, Aedit::new));
        registry.add(Part.class, Part.of(Brief.class, Brief::new));
        registry.add(Part.class, Part.of(Chooser.class, Chooser::new));
        registry.add(Personality.class, new Emulation("aedit", Aedit.class, 1));
        registry.add(Personality.class, new Emulation("brief", Brief.class, Brief.FIRST_LINE));
        registry.add(Personality.class, new Emulation("lv", Chooser.class, 1));
        registry.add(
                Option.class,
                Option.flag(
                                "lvrestore",
                                GLOBAL,
                                true,
                                "Whether AEDIT and Brief, started with no files, bring back what savestate stored.")
                        .rated(Risk.HARMLESS));
    }
}
