package org.vireo.keys.lv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.edit.Caret;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Area;
import org.vireo.api.window.Desk;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/**
 * The file {@code lingua.sav}: the buffers and the windows that show them. Anyone may have left one in a folder, so it
 * can only name ordinary files, and is never written through a link.
 */
record SavedDesk(Editor editor, Desk desk) {
    private static final String NAME = "lingua.sav";
    private static final String HEADER = "vireo-lv-state 1";
    private static final int MOST_BYTES = 1 << 20;
    private static final int MOST_WINDOWS = 1000;
    /** Edges are stored in these parts of the room, so that they suit a screen of any size. */
    private static final int PARTS = 10_000;

    private static final Pattern ENTRY = Pattern.compile(
            "(?:buffer|(window|current) (\\d{1,5}) (\\d{1,5}) (\\d{1,5}) (\\d{1,5})) (\\d{1,18}) ((?:[^%\\s]|%(?!00)\\p{XDigit}{2})*+)");

    void save() {
        editor.get(Trust.class).require(Risk.CONTAINED, "savestate");
        read();
        List<String> lines = new ArrayList<>(List.of(HEADER));
        for (Buffer buffer : editor.get(Buffers.class).list()) {
            if (buffer.file().isPresent()) {
                lines.add("buffer " + place(buffer, buffer.lastCursor().offset()));
            }
        }
        Windows windows = editor.get(Windows.class);
        Area room = desk.room();
        for (Window window : windows.visible()) {
            Area frame = desk.frameOf(window);
            int top = frame.top() - room.top();
            lines.add((window.equals(windows.current()) ? "current " : "window ")
                    + frame.left() * PARTS / room.width() + " "
                    + top * PARTS / room.height() + " "
                    + (frame.left() + frame.width()) * PARTS / room.width() + " "
                    + (top + frame.height()) * PARTS / room.height() + " "
                    + place(window.buffer(), window.cursor()));
        }
        try {
            Path partial = Files.createTempFile(editor.directory(), ".lingua", null);
            try {
                Files.move(Files.write(partial, lines), editor.resolve(NAME), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw EditorException.of("Cannot write " + NAME, e);
        }
    }

    void restore() {
        Windows windows = editor.get(Windows.class);
        Buffer unused = windows.current().buffer();
        Map<Window, Area> frames = new HashMap<>();
        Window current = windows.current();
        for (MatchResult entry : read()) {
            Optional<Buffer> buffer = open(URLDecoder.decode(entry.group(7), UTF_8));
            long cursor = Long.parseLong(entry.group(6));
            if (entry.group(1) == null) {
                buffer.ifPresent(found -> found.lastCursor().moveTo(cursor));
            } else if (frames.size() < MOST_WINDOWS) {
                Window window = frames.isEmpty() ? windows.current() : windows.split(Windows.Split.STACKED);
                window.show(buffer.orElse(unused));
                editor.get(Caret.class).moveTo(cursor);
                frames.put(window, frameIn(entry));
                current = entry.group(1).equals("current") ? window : current;
            }
        }
        frames.forEach(desk::place);
        windows.focus(current);
        BufferCommands.dropIfUnused(editor, unused);
    }

    private String place(Buffer buffer, long cursor) {
        return cursor + " "
                + URLEncoder.encode(buffer.file().map(editor::nameOf).orElse(""), UTF_8);
    }

    private Optional<Buffer> open(String name) {
        return Optional.of(editor.resolve(name))
                .filter(file -> Files.isRegularFile(file) && Files.isReadable(file))
                .map(editor.get(Buffers.class)::open);
    }

    private Area frameIn(MatchResult entry) {
        Area room = desk.room();
        int left = cells(entry.group(2), room.width());
        int top = cells(entry.group(3), room.height());
        return new Area(
                left,
                room.top() + top,
                cells(entry.group(4), room.width()) - left,
                cells(entry.group(5), room.height()) - top);
    }

    private static int cells(String parts, int whole) {
        return (Integer.parseInt(parts) * whole + PARTS / 2) / PARTS;
    }

    /** Throws if there is a file that is not wholly in this format. */
    private List<MatchResult> read() {
        Path file = editor.resolve(NAME);
        if (Files.notExists(file)) {
            return List.of();
        }
        try {
            List<String> lines = Files.isRegularFile(file) && Files.size(file) <= MOST_BYTES
                    ? Files.readAllLines(file, ISO_8859_1)
                    : List.of();
            List<MatchResult> entries = lines.stream()
                    .map(ENTRY::matcher)
                    .filter(Matcher::matches)
                    .map(Matcher::toMatchResult)
                    .toList();
            if (entries.size() != lines.size() - 1 || !lines.get(0).equals(HEADER)) {
                throw new EditorException(NAME + " is not in a format that this Vireo knows; it is left alone");
            }
            return entries;
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + NAME, e);
        }
    }
}
