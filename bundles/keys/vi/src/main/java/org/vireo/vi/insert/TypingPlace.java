package org.vireo.vi.insert;

import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.vi.core.Vi;

/** Where typing stood before an extension's code ran, which may have changed anything. */
record TypingPlace(Window window, Text text, long start, long cursor) {
    static TypingPlace of(Vi vi, TypedText typing) {
        return new TypingPlace(vi.window(), vi.text(), typing.start(), vi.cursor());
    }

    boolean isUndisturbed(Vi vi) {
        return window.equals(vi.window()) && text.equals(vi.text()) && cursor == vi.cursor();
    }

    Text typed() {
        return text.slice(Math.min(start, cursor), cursor);
    }
}
