package org.vireo.remote;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Keyboard;
import org.vireo.api.option.Options;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Brings a client's files on view without costing the user any changes. */
final class Opening {
    private static final String TO_NORMAL_MODE = "\034\016";

    private Opening() {}

    /** Takes vi out of whatever mode it is in, and goes on once every waiting key has been dealt with. */
    static void whenAtRest(Editor editor, Runnable next) {
        if (isVi(editor)) {
            editor.get(Keyboard.class).input().typed(TO_NORMAL_MODE);
        }
        editor.get(Screen.class).afterDrawing(next);
    }

    /** Makes the files the argument list, and goes to the first. */
    static void show(Editor editor, List<Path> files, AwaitedFiles awaited) {
        Windows windows = editor.get(Windows.class);
        Workspace workspace = editor.get(Workspace.class);
        Optional<Buffer> known = editor.get(Buffers.class).find(files.get(0));
        Optional<Window> showing = Stream.concat(Stream.of(windows.current()), windows.all().stream())
                .filter(window -> known.equals(Optional.of(window.buffer())))
                .findFirst();
        if (showing.isPresent()) {
            windows.focus(showing.get());
        } else if (windows.current().buffer().isModified()
                || awaited.includes(windows.current().buffer())) {
            visitInNewWindow(windows, workspace, files.get(0));
        } else {
            workspace.visit(files.get(0), false);
        }
        workspace.setArguments(files, 0);
    }

    private static void visitInNewWindow(Windows windows, Workspace workspace, Path file) {
        Window added = windows.split(Windows.Split.STACKED);
        try {
            workspace.visit(file, false);
        } catch (EditorException e) {
            windows.close(added);
            throw e;
        }
    }

    private static boolean isVi(Editor editor) {
        return editor.get(Options.class).global().string("personality").equals("vi");
    }
}
