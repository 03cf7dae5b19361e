package org.vireo.make;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Mark;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.option.Options;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The last compiler's errors. Those of a file follow their lines from when it is first visited. */
final class ErrorList {
    private final Editor editor;
    private final Map<Integer, Mark> marks = new HashMap<>();
    private List<Diagnostic> errors = List.of();
    private int current = -1;

    ErrorList(Editor editor) {
        this.editor = editor;
    }

    /** Returns whether the output names any place. */
    boolean replace(List<String> output) {
        marks.values().forEach(Mark::close);
        marks.clear();
        boolean any = editor.get(Options.class).global().flag("anyerror");
        List<Diagnostic> all = Diagnostic.parse(output, editor.directory());
        List<Diagnostic> mendable =
                all.stream().filter(error -> Files.isWritable(error.file())).toList();
        errors = any || mendable.isEmpty() ? all : mendable;
        current = -1;
        return !errors.isEmpty();
    }

    void step(long steps, boolean force) {
        if (current + steps < 0 || current + steps >= errors.size()) {
            throw new EditorException(errors.isEmpty() ? "No errors" : "No more errors");
        }
        int index = (int) (current + steps);
        Diagnostic error = errors.get(index);
        Window window = editor.get(Windows.class).current();
        window.noteJump();
        editor.get(Workspace.class).visit(error.file(), force);
        current = index;
        for (int other = 0; other < errors.size(); other++) {
            if (errors.get(other).file().equals(error.file())) {
                marks.computeIfAbsent(other, unmarked -> mark(window.buffer(), errors.get(unmarked)));
            }
        }
        window.moveTo(Lines.onCharacter(
                window.buffer().text(), requireNonNull(marks.get(index)).offset()));
        editor.get(Messages.class).info("(" + (index + 1) + " of " + errors.size() + ") " + error.message());
    }

    void list() {
        errors.forEach(error -> editor.get(Messages.class)
                .print(editor.nameOf(error.file()) + ":" + error.line() + ": " + error.message()));
    }

    private static Mark mark(Buffer buffer, Diagnostic error) {
        Text text = buffer.text();
        long line = Math.min(text.startOfLine(error.line()), Lines.last(text));
        return buffer.marks()
                .track(
                        error.column() == 0
                                ? Lines.firstNonBlank(text, line)
                                : Math.min(line + error.column() - 1, text.lineEnd(line)));
    }
}
