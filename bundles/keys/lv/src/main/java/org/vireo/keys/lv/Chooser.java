package org.vireo.keys.lv;

import org.vireo.api.core.Editor;
import org.vireo.api.core.Quit;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;

/** The personality {@code lv}, which hands over to the emulation that LV.CFG names, or asks for one. */
final class Chooser implements Runnable {
    private final Editor editor;
    /** Whether handing over was refused. Trying again without reading a key would never end. */
    private boolean refused;

    Chooser(Editor editor) {
        this.editor = editor;
    }

    static Menu menu(Editor editor) {
        return new Menu(
                "Emulation",
                Menu.does("0=quit", () -> {
                    throw new Quit(0);
                }),
                Menu.does("1=AEdit", () -> become(editor, "aedit")),
                Menu.does("2=Brief", () -> become(editor, "brief")));
    }

    @Override
    public void run() {
        String named = editor.get(LvSetup.class).configuration().word("emulation", "none");
        if (named.equals("none") || refused) {
            editor.get(SharedCommands.class).dialog().choose(menu(editor)).run();
        } else {
            refused = true;
            become(editor, named);
            refused = false;
        }
    }

    private static void become(Editor editor, String name) {
        Options options = editor.get(Options.class);
        options.assign(options.current(), OptionKeys.PERSONALITY, name, true);
    }
}
