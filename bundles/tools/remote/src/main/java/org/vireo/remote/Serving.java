package org.vireo.remote;

import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.ui.Screen;

/** Whether an editor listens, and under what name. */
final class Serving implements Subscription {
    private final Editor editor;
    private @Nullable Running running;

    private record Running(Server server, AwaitedFiles awaited) {}

    Serving(Editor editor) {
        this.editor = editor;
        editor.onClose(this::close);
    }

    String name() {
        return running == null ? "" : running.server().name();
    }

    void start(String wanted) {
        String name = SocketFolder.normalize(wanted);
        if (name.equals(name())) {
            return;
        }
        if (editor.get(Screen.class).device().isEmpty()) {
            // Requests are dealt with between keys, and without a screen no keys are read.
            throw new EditorException("Cannot serve without a screen");
        }
        SocketFolder.Claim claim = new SocketFolder(editor.host()).claim(name);
        close();
        AwaitedFiles awaited = new AwaitedFiles(editor);
        running = new Running(new Server(claim, new Methods(editor, awaited)), awaited);
        if (!claim.name().equals(name) && !name.equals(SocketFolder.DEFAULT_NAME)) {
            editor.get(Messages.class).info(name + " is taken: serving as " + claim.name());
        }
    }

    @Override
    public void close() {
        Running stopping = running;
        running = null;
        if (stopping != null) {
            stopping.awaited().close();
            stopping.server().close();
        }
    }
}
