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
    final CursorCommands moves = new CursorCommands(this);
    final NotedLines notes = new NotedLines(this);
    final FindCommands finder = new FindCommands(this);
    final InsertCommands typing = new InsertCommands(this);
    final Erasing erasing = new Erasing(this);
    final SaveBuffer saveBuffer = new SaveBuffer(this);
    final Loops loops = new Loops(this);
    final FileCommands files = new FileCommands(this);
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
