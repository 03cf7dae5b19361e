package org.vireo.keys.lv;

import org.vireo.api.core.Editor;

/** The commands that both emulations are made of. */
record Tools(
        Dialog dialog, Moves moves, Typing typing, Blocks blocks, Finder finder, Documents documents, Panes panes) {
    static Tools of(Editor editor) {
        Dialog dialog = new Dialog(editor);
        Documents documents = new Documents(editor, dialog);
        return new Tools(
                dialog,
                new Moves(editor),
                new Typing(editor),
                new Blocks(editor),
                new Finder(editor, dialog),
                documents,
                new Panes(editor, dialog, documents));
    }
}
