package org.vireo.workbench.screen;

import org.vireo.api.core.Editor;
import org.vireo.api.core.MessageDisplay;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/** Shows messages on an editor's screen. */
final class ScreenMessages implements MessageDisplay {
    @Override
    public boolean isOpen(Editor editor) {
        return editor.get(Screen.class).device().isPresent();
    }

    @Override
    public void show(Editor editor, Kind kind, String text) {
        editor.get(MessageArea.class).add(kind, text);
        if (kind == Kind.OUTPUT && editor.get(Options.class).global().get(OptionKeys.EXREFRESH)) {
            editor.get(Screen.class).redraw();
        }
    }

    @Override
    public void ring(Editor editor) {
        boolean visible = editor.get(Options.class).global().flag("flash");
        editor.get(Screen.class).device().ifPresent(visible ? UserInterface.Device::flash : UserInterface.Device::bell);
    }
}
