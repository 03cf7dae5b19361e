package org.vireo.keys.lv;

import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;

/** Keeps a command for the key that runs it again. */
final class Repeatable {
    private Repeatable() {}

    /** Whoever repeats it, it has no more permissions than those who have just typed it. */
    static Runnable asTyped(Editor editor, Runnable command) {
        Authority author = editor.actors().authority();
        return () -> editor.actors().also(author, command);
    }
}
