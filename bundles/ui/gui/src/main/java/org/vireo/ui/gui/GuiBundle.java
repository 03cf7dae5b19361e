package org.vireo.ui.gui;

import java.util.Set;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.edit.Caret;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.SavedState;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.Keyboard;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;
import org.vireo.ui.gui.swing.WindowDevice;
import org.vireo.ui.gui.toolbar.Toolbar;

/** Offers the interface {@code gui}, its options and {@code :gui}. Nothing loads AWT until the interface is opened. */
@Provides({
    "UserInterface/gui",
    "ExCommand/gui",
    "SavedState/toolbar",
    "Option/font",
    "Option/fnt",
    "Option/guifont",
    "Option/gfn",
    "Option/scrollbar",
    "Option/sb",
    "Option/toolbar",
    "Option/tb",
    "Option/statusbar",
    "Option/stb",
    "Option/xstat",
    "Option/scrollwheelspeed",
    "Option/sws",
    "Option/iconimage",
    "Option/ii",
    "Option/scrollbgimage",
    "Option/sbi",
    "Option/menubar",
    "Option/mb",
    "Option/mbar",
    "Option/gui",
    "Option/boldfont",
    "Option/xfb",
    "Option/italicfont",
    "Option/xfi",
    "Option/controlfont",
    "Option/xfc",
    "Option/antialias",
    "Option/aa",
    "Option/aasqueeze",
    "Option/aas",
    "Option/borderwidth",
    "Option/xbw",
    "Option/scrollbarleft",
    "Option/xsl",
    "Option/scrollbarwidth",
    "Option/xsw",
    "Option/textcursor",
    "Option/tc",
    "Option/blinktime",
    "Option/xbt",
    "Option/xrows",
    "Option/xlines",
    "Option/xcolumns",
    "Option/xcols",
    "Option/firstx",
    "Option/xpos",
    "Option/firsty",
    "Option/ypos",
    "Option/submit",
    "Option/Submit",
    "Option/cancel",
    "Option/Cancel",
    "Option/help",
    "Option/Help",
    "Option/dblclicktime",
    "Option/xdct",
    "Option/altkey",
    "Option/metakey",
    "Option/stopshell",
    "Option/ssh",
    "Option/autoiconify",
    "Option/aic",
    "Option/focusnew",
    "Option/fn",
    "Option/iconic",
    "Option/stagger",
    "Option/icon",
    "Option/warpto",
    "Option/wt",
    "Option/warpback",
    "Option/xwb",
    "Option/scrollbartime",
    "Option/xst",
    "Option/outlinemono",
    "Option/om",
    "Option/synccursor",
    "Option/xsync",
    "Option/xencoding",
    "Option/xe",
    "Option/secret"
})
@Uses({
    Buffers.class,
    Caret.class,
    Ex.class,
    Expressions.class,
    FileNames.class,
    Keyboard.class,
    Messages.class,
    Options.class,
    Registers.class,
    Screen.class,
    Shell.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class GuiBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(UserInterface.class, new UserInterface() {
            @Override
            public String name() {
                return "gui";
            }

            @Override
            public Device open(Host host, Input input) {
                try {
                    return WindowDevice.open(input);
                } catch (LinkageError missing) {
                    throw new EditorException("this Java has no support for windows");
                }
            }
        });
        registry.addAll(Option.class, GuiOptions.all());
        registry.add(Listener.class, Listener.ofOptions("fonts", Set.of("font"), GuiOptions::followFont));
        registry.add(Part.class, Part.of(Toolbar.class, editor -> new Toolbar()));
        registry.add(
                SavedState.class,
                new SavedState("toolbar", editor -> editor.get(Toolbar.class).changes()));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "gu[i]",
                                ExCommand.Range.NONE,
                                "List, define or remove the buttons of the window's toolbar.",
                                call -> call.get(Toolbar.class)
                                        .obey(call.argument())
                                        .forEach(call.get(Messages.class)::print),
                                ExCommand.Takes.LINE)
                        .rated(Risk.CONTAINED));
    }
}
