package org.vireo.modeless.easy;

import java.nio.file.Path;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Opens, saves and quits, asking where vi would refuse. */
record FileKeys(Editor editor) implements Workspace.SaveQuestions {
    /** Returns whether it was saved: the user may decline to name a file, or to overwrite one. */
    boolean save() {
        return editor.get(Workspace.class)
                .saveAsking(editor.get(Windows.class).current().buffer(), Optional.empty(), this);
    }

    @Override
    public Optional<Path> fileFor(Buffer buffer) {
        return new Questions(editor).file("Save as: ");
    }

    @Override
    public boolean mayOverwrite(String name, Workspace.Doubt doubt) {
        String why =
                switch (doubt) {
                    case EXISTS -> " exists";
                    case READONLY -> " is read-only";
                    case CHANGED -> " was changed by another program";
                };
        return new Questions(editor).choose(name + why + ". Overwrite it? Yes, No", "yn") == 'y';
    }

    void open() {
        new Questions(editor).file("Open: ").ifPresent(file -> {
            if (mayLeave()) {
                editor.get(Workspace.class).visit(file, true);
            }
        });
    }

    /** Closes this window if there is another, as after help; else asks about each changed buffer, and quits. */
    void quit() {
        Windows windows = editor.get(Windows.class);
        if (windows.all().size() > 1) {
            windows.close(windows.current());
            return;
        }
        for (Buffer buffer : editor.get(Buffers.class).list()) {
            if (buffer.isModified()) {
                windows.current().show(buffer);
                if (!mayLeave()) {
                    return;
                }
            }
        }
        editor.get(Workspace.class).quit(true);
    }

    private boolean mayLeave() {
        Buffer buffer = editor.get(Windows.class).current().buffer();
        int answer = buffer.isModified()
                ? new Questions(editor)
                        .choose("Save the changes to " + buffer.name() + "? Yes, No, Esc to go back", "yn")
                : 'n';
        return answer == 'n' || (answer == 'y' && save());
    }
}
