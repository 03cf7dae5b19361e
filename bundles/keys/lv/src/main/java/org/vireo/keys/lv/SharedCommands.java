package org.vireo.keys.lv;

import org.vireo.api.core.Editor;

/** The commands that both emulations are made of. */
record SharedCommands(
        Dialog dialog,
        CursorCommands moves,
        TextCommands typing,
        Blocks blocks,
        FindCommands finder,
        BufferCommands documents,
        Panes panes) {
    static SharedCommands of(Editor editor) {
        Dialog dialog = new Dialog(editor);
        BufferCommands documents = new BufferCommands(editor, dialog);
        return new SharedCommands(
                dialog,
                new CursorCommands(editor),
                new TextCommands(editor),
                new Blocks(editor),
                new FindCommands(editor, dialog),
                documents,
                new Panes(editor, dialog, documents));
    }
}
