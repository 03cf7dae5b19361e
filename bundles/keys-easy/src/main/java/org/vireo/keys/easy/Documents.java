package org.vireo.keys.easy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.FileNames;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Opens, saves and quits, asking where vi would refuse. */
record Documents(Editor editor) {
    /** Returns whether it was saved: the user may decline to name a file, or to overwrite one. */
    boolean save() {
        Buffer buffer = editor.get(Windows.class).current().buffer();
        Questions questions = new Questions(editor);
        String target = "";
        String doubt = "";
        if (buffer.file().isEmpty()) {
            Path file = questions.file("Save as: ").orElse(null);
            if (file == null) {
                return false;
            }
            target = FileNames.quote(file.toString());
            doubt = Files.exists(file) ? editor.nameOf(file) + " exists" : "";
        } else if (buffer.settings().flag("readonly")) {
            doubt = buffer.name() + " is read-only";
        } else if (editor.get(Buffers.class).changedOnDisk(buffer)) {
            doubt = buffer.name() + " was changed by another program";
        }
        if (!doubt.isEmpty() && questions.choose(doubt + ". Overwrite it? Yes, No", "yn") != 'y') {
            return false;
        }
        editor.get(Ex.class).run((doubt.isEmpty() ? "write " : "write! ") + target);
        return true;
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
            editor.get(Ex.class).run("close!");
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
        editor.get(Ex.class).run("qall!");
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
