package org.vireo.remote;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Brings a client's files on view without costing the user any changes. */
final class Opening {
    /** Enough to leave a prompt within a command within insert mode. */
    private static final int MOST_NUDGES = 6;

    private Opening() {}

    /** Ends whatever the user is in the middle of, so that no command goes on in a file that it did not start in. */
    static void whenAtRest(Editor editor, Runnable next) {
        nudge(editor, next, 0);
    }

    /** The first nudge is no key at all, since ^V would put an Esc in the text. */
    private static void nudge(Editor editor, Runnable next, int given) {
        Screen screen = editor.get(Screen.class);
        screen.afterDrawing(() -> {
            boolean selecting = editor.get(Windows.class).current().selection().isPresent();
            if ((screen.isBetweenCommands() && !selecting)
                    || editor.get(Ex.class).isConversing()
                    || given == MOST_NUDGES) {
                next.run();
                return;
            }
            UserInterface.Input input = editor.get(Keyboard.class).input();
            if (given == 0) {
                input.perform(() -> {});
            } else {
                input.typed(Character.toString(Keys.ESCAPE));
            }
            nudge(editor, next, given + 1);
        });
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
}
