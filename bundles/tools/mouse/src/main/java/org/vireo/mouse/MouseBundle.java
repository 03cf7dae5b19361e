package org.vireo.mouse;

import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.Keyboard;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.PointerHandler;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Windows;

/** Gives clicks, drags and the wheel their meaning, and keeps the window's title. */
@Provides({"PointerHandler/mouse", "Option/windowname", "Option/title", "Option/titleformat"})
@Uses({
    Boundaries.class,
    Decorations.class,
    Expressions.class,
    Keyboard.class,
    Options.class,
    Registers.class,
    Screen.class,
    Windows.class
})
public final class MouseBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(PointerHandler.class, new PointerHandler() {
            @Override
            public String name() {
                return "mouse";
            }

            @Override
            public void handle(Editor editor, Pointer pointer) {
                editor.get(Gestures.class).handle(pointer);
            }
        });
        registry.add(Part.class, Part.of(Gestures.class, Gestures::new));
        registry.add(Part.class, Part.of(Title.class, Title::new));
        registry.addAll(Option.class, Title.options());
    }
}
