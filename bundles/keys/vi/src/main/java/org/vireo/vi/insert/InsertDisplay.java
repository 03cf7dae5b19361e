package org.vireo.vi.insert;

import org.vireo.api.ui.Screen;
import org.vireo.vi.core.Memory;
import org.vireo.vi.core.Modes;
import org.vireo.vi.core.Vi;

/** Makes it known that keys are being read as text. */
final class InsertDisplay {
    private InsertDisplay() {}

    static void show(Vi vi, TypedText typing) {
        vi.get(Screen.class).showMode(typing.mode().name(), true);
        vi.get(Memory.class).setInputMode(typing.isReplacing() ? "replace" : "input");
        vi.get(Modes.class).enter(typing.mode() == TypedText.Mode.VREPLACE ? "Rv" : typing.isReplacing() ? "R" : "i");
    }
}
