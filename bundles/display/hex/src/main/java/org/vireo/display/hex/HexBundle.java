package org.vireo.display.hex;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Offers the display mode {@code hex}, and its commands. */
@Provides({"DisplayMode/hex", "ExCommand/hex", "ExCommand/hexgoto", "ExCommand/hexfind"})
@Uses({
    Buffers.class,
    Keyboard.class,
    LineEditor.class,
    Messages.class,
    Registers.class,
    Screen.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class HexBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(HexState.class, editor -> new HexState()));
        registry.addAll(ExCommand.class, Risk.HARMLESS.of(HexCommands.ALL));
        registry.add(DisplayMode.class, new DisplayMode() {
            @Override
            public String name() {
                return "hex";
            }

            @Override
            public String help() {
                return "Offsets, bytes and text. Tab goes from one pane to the other.";
            }

            @Override
            public Layout layout(Page page) {
                return new HexLayout(page);
            }
        });
    }
}
