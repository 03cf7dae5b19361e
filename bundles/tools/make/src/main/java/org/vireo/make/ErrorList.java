package org.vireo.make;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.vireo.api.buffer.AnchorSet;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;

/** One list of entries, and the place in it. */
final class ErrorList {
    private final Editor editor;
    private final String title;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Path, List<Entry>> byFile = new HashMap<>();
    private final Map<Buffer, AnchorSet<Entry>> anchors = new HashMap<>();

    /** How many lines each buffer had when its entries were placed. */
    private final Map<Buffer, Long> compiledLines = new HashMap<>();

    private int current;
    private int firstRecognized = -1;
    private boolean visited;

    ErrorList(Editor editor, String title) {
        this.editor = editor;
        this.title = title;
    }

    String title() {
        return title;
    }

    List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    int current() {
        return current;
    }

    void setCurrent(int index) {
        current = index;
        visited = true;
    }

    /** Whether any entry has been gone to. */
    boolean isVisited() {
        return visited;
    }

    boolean hasRecognized() {
        return firstRecognized >= 0;
    }

    void add(List<Diagnostic> more) {
        Map<Path, List<Entry>> added = new HashMap<>();
        for (Diagnostic said : more) {
            if (said.recognized() && firstRecognized < 0) {
                firstRecognized = entries.size();
                current = firstRecognized;
            }
            Entry entry = new Entry(said);
            entries.add(entry);
            if (said.file() != null) {
                added.computeIfAbsent(said.file(), unused -> new ArrayList<>()).add(entry);
                byFile.computeIfAbsent(said.file(), unused -> new ArrayList<>()).add(entry);
            }
        }
        for (Buffer buffer : editor.get(Buffers.class).list()) {
            // The lines of a huge file are not counted for nothing.
            if (buffer.text().isIndexed()) {
                compiledLines.putIfAbsent(buffer, buffer.text().lineCount());
                buffer.file().map(added::get).ifPresent(own -> anchor(buffer, own));
            }
        }
    }

    ErrorList copy() {
        ErrorList copy = new ErrorList(editor, title);
        copy.add(entries.stream().map(Entry::now).toList());
        copy.setCurrent(current);
        return copy;
    }

    /** Has the entries for a file follow the buffer that it is now in. */
    void follow(Buffer buffer, Path file) {
        List<Entry> own = byFile.getOrDefault(file, List.of());
        if (!own.isEmpty() && own.stream().noneMatch(entry -> entry.isIn(buffer))) {
            own.forEach(Entry::settle);
            anchor(buffer, own);
        }
    }

    void release(Buffer buffer) {
        compiledLines.remove(buffer);
        AnchorSet<Entry> held = anchors.remove(buffer);
        if (held != null) {
            entries.stream().filter(entry -> entry.isIn(buffer)).forEach(Entry::settle);
            held.close();
        }
    }

    void close() {
        entries.forEach(Entry::letGo);
        anchors.values().forEach(AnchorSet::close);
    }

    long compiledLines(Buffer buffer) {
        Long known = compiledLines.get(buffer);
        return known == null ? buffer.text().lineCount() : known;
    }

    /** Places a buffer's entries afresh, taking the lines that it has gained since to lie above them. */
    void setCompiledLines(Buffer buffer, long lines) {
        compiledLines.put(buffer, lines);
        long gained = buffer.text().lineCount() - lines;
        for (Entry entry : buffer.file().map(byFile::get).orElse(List.of())) {
            entry.anchorIn(buffer, anchorsOf(buffer), gained);
        }
    }

    /** The indexes of the entries that can be stepped to: those that were recognized or, if none was, all. */
    int[] stops() {
        return IntStream.range(0, entries.size()).filter(this::isStop).toArray();
    }

    /** The stop that is so many away in a direction, or the furthest that there is. It is an error if there is none. */
    int away(int direction, long count, boolean byFiles) {
        int reached = current;
        long left = count;
        for (int index = current + direction; left > 0 && index >= 0 && index < entries.size(); index += direction) {
            if (isStop(index) && !(byFiles && isSameFile(index, reached))) {
                reached = index;
                left--;
            }
        }
        if (reached == current) {
            throw new EditorException("No more errors");
        }
        return reached;
    }

    boolean isSameFile(int one, int other) {
        return Objects.equals(
                entries.get(one).said().file(), entries.get(other).said().file());
    }

    private boolean isStop(int index) {
        return !hasRecognized() || entries.get(index).said().recognized();
    }

    private void anchor(Buffer buffer, List<Entry> own) {
        compiledLines.putIfAbsent(buffer, buffer.text().lineCount());
        AnchorSet<Entry> held = anchorsOf(buffer);
        own.forEach(entry -> entry.anchorIn(buffer, held, 0));
    }

    private AnchorSet<Entry> anchorsOf(Buffer buffer) {
        return anchors.computeIfAbsent(buffer, unused -> buffer.anchors(editor.scopeOf(this)));
    }
}
