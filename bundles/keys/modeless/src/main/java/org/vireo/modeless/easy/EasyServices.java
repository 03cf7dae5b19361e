package org.vireo.modeless.easy;

import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.input.Personality;
import org.vireo.api.platform.Registry;

/** Offers the personality {@code easy}. */
public final class EasyServices {
    private EasyServices() {}

    public static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(EasyKeys.class, EasyKeys::new));
        registry.add(Personality.class, new Personality() {
            @Override
            public String name() {
                return "easy";
            }

            @Override
            public void enter(Editor editor) {
                editor.get(EasyKeys.class).enter();
            }

            @Override
            public void leave(Editor editor) {
                editor.get(EasyKeys.class).leave();
            }

            @Override
            public void runCommand(Editor editor) {
                editor.get(EasyKeys.class).runCommand();
            }
        });
    }
}
