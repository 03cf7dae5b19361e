package org.vireo.mouse;

import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.PointerHandler;

/** Gives clicks, drags and the wheel their meaning, and keeps the window's title. */
@Provides({"PointerHandler/mouse", "Option/windowname", "Option/title", "Option/titleformat"})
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
