package org.vireo.editor.startup;

import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.FlagHandler;
import org.vireo.api.platform.Risk;

/** Hands a flag of the command line to the bundle that does its work. */
final class Flags {
    private Flags() {}

    static void carryOut(Editor editor, String flag, String argument) {
        FlagHandler handler = editor.extensions()
                .find(FlagHandler.class, flag)
                .orElseThrow(() -> new EditorException("no bundle provides " + flag));
        editor.get(Trust.class).require(Risk.CONTAINED, flag);
        editor.guard(handler, () -> handler.action().accept(editor, argument));
    }
}
