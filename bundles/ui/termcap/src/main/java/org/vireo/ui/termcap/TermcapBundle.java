package org.vireo.ui.termcap;

import java.io.IOException;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Part;
import org.vireo.api.event.Events;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Windows;

/** Offers the interface {@code termcap}, and its options. */
@Provides({
    "UserInterface/termcap",
    "Option/term",
    "Option/ttytype",
    "Option/termguicolors",
    "Option/tgc",
    "Option/tty",
    "Option/ttyrows",
    "Option/ttylines",
    "Option/ttycolumns",
    "Option/ttycols",
    "Option/ttyitalic",
    "Option/ttyi",
    "Option/ttyunderline",
    "Option/ttyu",
    "Option/ttywrap",
    "Option/ttyw",
    "Option/restorescreen",
    "Option/rs",
    "Option/mouse"
})
@Uses({Events.class, Options.class, Screen.class, Windows.class})
public final class TermcapBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(TerminalOptions.class, TerminalOptions::new));
        registry.addAll(Option.class, TerminalOptions.all());
        registry.add(UserInterface.class, new UserInterface() {
            @Override
            public String name() {
                return "termcap";
            }

            @Override
            public Device open(Host host, Input input) {
                try {
                    return new TerminalDevice(host, input);
                } catch (IOException e) {
                    throw EditorException.of("there is no terminal", e);
                }
            }
        });
    }
}
