package org.vireo.keys.tvx;

import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;

/** One editor's TVX: the parts that its three key sets share. */
final class Tvx implements Subscription {
    final Editor editor;
    final Cursor cursor;
    final Console console = new Console(this);
    final Interpreter interpreter = new Interpreter(this);
    final Parameters parameters = new Parameters(this);
    final Display display = new Display(this);
    final Moves moves = new Moves(this);
    final Notes notes = new Notes(this);
    final Finder finder = new Finder(this);
    final Typing typing = new Typing(this);
    final Erasing erasing = new Erasing(this);
    final SaveBuffer saveBuffer = new SaveBuffer(this);
    final Loops loops = new Loops(this);
    final Outside outside = new Outside(this);
    final SettingsFile settings = new SettingsFile(this);
    final CommandLog log = new CommandLog(this);

    Tvx(Editor editor) {
        this.editor = editor;
        cursor = new Cursor(editor);
    }

    <T> T get(Class<T> part) {
        return editor.get(part);
    }

    @Override
    public void close() {
        log.stop();
        notes.close();
    }
}
