package org.vireo.keys.lv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Area;
import org.vireo.api.window.Desk;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Sets the editor up as LV while one of its emulations is in force, and puts things back afterwards. */
final class LvSetup implements Subscription {
    /** What a PC shows for the codes below a space. */
    private static final String PC_CONTROLS = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

    private static final int USUAL_END_MARK = 7;
    /** Further along a line, or into a file whose lines are not yet counted, the status line does not count. */
    private static final int LONGEST_COUNTED = 1 << 16;

    private final Editor editor;
    private final Configuration configuration;
    private final Preferences preferences;
    private final Colours colours;
    private final List<Subscription> hooks = new ArrayList<>();
    /** Where the windows were when an emulation was last left. */
    private final Map<Window, Area> frames = new HashMap<>();

    private List<Screen.Caption> legend = List.of();
    private boolean started;

    LvSetup(Editor editor) {
        this.editor = editor;
        configuration = new Configuration(editor);
        preferences = new Preferences(editor, configuration);
        colours = new Colours(editor);
    }

    Configuration configuration() {
        return configuration;
    }

    Preferences preferences() {
        return preferences;
    }

    void showLegend(List<Screen.Caption> captions) {
        legend = captions;
    }

    void open(int firstLine) {
        Windows windows = editor.get(Windows.class);
        Screen screen = editor.get(Screen.class);
        preferences.apply();
        colours.apply(configuration);
        screen.showMode("", true);
        Overlays overlays = editor.get(Overlays.class);
        hooks.add(overlays.show(() -> Overlay.row(Overlay.Place.LEGEND, legend)));
        hooks.add(overlays.show(
                () -> Overlay.row(Overlay.Place.STATUS, List.of(new Screen.Caption(status(firstLine), "status")))));
        // Frames are placed in the room that the prompt line will leave.
        screen.device().ifPresent(device -> windows.resize(device.columns(), device.rows() - 1));
        Desk desk = windows.overlap(new Desk.Look(configuration.number("use_borders", 1) == 1, endMark()));
        if (frames.keySet().equals(Set.copyOf(windows.all()))) {
            frames.forEach(desk::place);
        }
        Events events = editor.get(Events.class);
        if (configuration.isOn("savestate")) {
            hooks.add(events.subscribe("VimLeavePre", event -> new SavedDesk(editor, desk).save()));
        }
        if (configuration.isOn("bignewlines")) {
            hooks.add(events.subscribe("BufEnter", event -> useDosLineEnds()));
            useDosLineEnds();
        }
        if (!started) {
            started = true;
            openFiles(desk);
        }
    }

    @Override
    public void close() {
        Windows windows = editor.get(Windows.class);
        Screen screen = editor.get(Screen.class);
        hooks.forEach(Subscription::close);
        hooks.clear();
        frames.clear();
        windows.desk().ifPresent(desk -> windows.all().forEach(window -> frames.put(window, desk.frameOf(window))));
        windows.current().select(null);
        windows.tile();
        legend = List.of();
        screen.showMode("", false);
        colours.takeBack();
        preferences.takeBack();
    }

    /** Every file named gets a buffer. With none named, the last run's may come back. */
    private void openFiles(Desk desk) {
        Buffers buffers = editor.get(Buffers.class);
        for (Path file : editor.get(Workspace.class).arguments()) {
            try {
                buffers.open(file);
            } catch (EditorException e) {
                editor.get(Messages.class).error(e.getMessage());
            }
        }
        Settings global = editor.get(Options.class).global();
        boolean bare = buffers.list().stream().allMatch(BufferCommands::isUnused)
                && editor.get(Windows.class).all().size() == 1;
        if (bare && configuration.isOn("savestate") && global.flag("lvrestore") && global.get(OptionKeys.JOURNAL)) {
            try {
                new SavedDesk(editor, desk).restore();
            } catch (EditorException e) {
                editor.get(Messages.class).error(e.getMessage());
            }
        }
    }

    /** A file that has lines keeps the line ends that it has. */
    private void useDosLineEnds() {
        Buffer buffer = editor.get(Windows.class).current().buffer();
        if (buffer.text().isEmpty() && !buffer.isModified()) {
            buffer.settings().set(OptionKeys.FILEFORMAT, "dos");
        }
    }

    private String endMark() {
        int code = configuration.number("eobmark", USUAL_END_MARK);
        if (code < PC_CONTROLS.length()) {
            return PC_CONTROLS.substring(code, code + 1);
        }
        return code == Keys.RUBOUT ? "⌂" : new String(new byte[] {(byte) code}, Charset.forName("IBM437"));
    }

    private String status(int firstLine) {
        Windows windows = editor.get(Windows.class);
        Window window = windows.current();
        Buffer buffer = window.buffer();
        Text text = buffer.text();
        long cursor = window.cursor();
        boolean counted = cursor < LONGEST_COUNTED || text.slice(0, cursor).isIndexed();
        return "Win " + (windows.visible().indexOf(window) + 1)
                + "  Buf " + buffer.id()
                + "  Line " + (counted ? Long.toString(text.lineOf(cursor) - 1 + firstLine) : "?")
                + "  Col " + position(text, cursor)
                + "  " + buffer.name()
                + (buffer.isModified() ? " [+]" : "")
                + (buffer.settings().get(OptionKeys.READONLY) ? " [RO]" : "");
    }

    /** In characters, from 1; in a very long line, in bytes. */
    private static long position(Text text, long cursor) {
        long start = text.lineStart(cursor);
        if (cursor - start > LONGEST_COUNTED) {
            return cursor - start + 1;
        }
        long position = 1;
        for (long at = start; at < cursor; at = Chars.next(text, at)) {
            position++;
        }
        return position;
    }
}
