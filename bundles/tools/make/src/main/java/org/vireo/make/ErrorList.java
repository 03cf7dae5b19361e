package org.vireo.make;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Mark;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.input.Keys;
import org.vireo.api.option.Options;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The last compiler's errors. They follow their lines from when they are listed, or their file is first visited. */
final class ErrorList {
    private final Editor editor;
    private final Map<Integer, Mark> marks = new HashMap<>();
    /** How many lines each buffer had when it was compiled. */
    private final Map<Buffer, Long> compiledLines = new WeakHashMap<>();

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
        List<Diagnostic> all =
                OutputReader.read(output.stream().map(ErrorList::uncoloured).toList(), editor.directory());
        List<Diagnostic> mendable =
                all.stream().filter(error -> Files.isWritable(error.file())).toList();
        errors = any || mendable.isEmpty() ? all : mendable;
        current = -1;
        compiledLines.clear();
        editor.get(Buffers.class).list().forEach(this::adopt);
        return !errors.isEmpty();
    }

    /** Some tools colour their output even when it goes to a pipe. */
    static String uncoloured(String line) {
        return line.indexOf(Keys.ESCAPE) < 0 ? line : line.replaceAll("\033\\[[0-9;]*[mK]", "");
    }

    long compiledLines(Buffer buffer) {
        Long known = compiledLines.get(buffer);
        return known == null ? buffer.text().lineCount() : known;
    }

    /** Places a buffer's errors afresh, taking the lines that it has gained since to lie above them. */
    void setCompiledLines(Buffer buffer, long lines) {
        compiledLines.put(buffer, lines);
        Buffers buffers = editor.get(Buffers.class);
        Map<Path, Boolean> isOwn = new HashMap<>();
        long gained = buffer.text().lineCount() - lines;
        for (int index = 0; index < errors.size(); index++) {
            Path file = errors.get(index).file();
            if (isOwn.computeIfAbsent(file, named -> buffers.find(named).equals(Optional.of(buffer)))) {
                Mark old = marks.put(index, mark(buffer, errors.get(index), gained));
                if (old != null) {
                    old.close();
                }
            }
        }
    }

    /** The lines of a huge file are not counted for nothing. */
    private void adopt(Buffer buffer) {
        if (buffer.text().isIndexed()) {
            setCompiledLines(buffer, buffer.text().lineCount());
        }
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
        if (!compiledLines.containsKey(window.buffer()) || !marks.containsKey(index)) {
            setCompiledLines(window.buffer(), window.buffer().text().lineCount());
        }
        // An autocommand may have led to another buffer.
        Mark mark = marks.computeIfAbsent(index, unmarked -> mark(window.buffer(), error, 0));
        window.moveTo(Lines.onCharacter(window.buffer().text(), mark.offset()));
        editor.get(Messages.class).info("(" + (index + 1) + " of " + errors.size() + ") " + error.message());
    }

    void goToEnd(boolean last, boolean force) {
        step((last ? errors.size() - 1L : 0) - current, force);
    }

    void list() {
        if (errors.isEmpty()) {
            throw new EditorException("No errors");
        }
        errors.forEach(error -> editor.get(Messages.class)
                .print(editor.nameOf(error.file()) + ":" + error.line() + ": " + error.message()));
    }

    private static Mark mark(Buffer buffer, Diagnostic error, long shift) {
        Text text = buffer.text();
        long line = Math.min(text.startOfLine(Math.max(1, error.line() + shift)), Lines.last(text));
        return buffer.marks()
                .track(
                        error.column() == 0
                                ? Lines.firstNonBlank(text, line)
                                : error.unit().offsetOf(text, line, error.column()));
    }
}
