package org.vireo.workbench.windows;

import static org.vireo.api.option.Option.Scope.WINDOW;

import java.util.List;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKey;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Area;
import org.vireo.api.window.Windows;

/** {@code columns} and {@code lines}. */
final class SizeOptions {
    static final List<Option> ALL = List.of(
            Option.number(
                            "columns cols co",
                            WINDOW,
                            80,
                            1,
                            9999,
                            "The window's width. Setting it takes room from the neighbours or, with none, sizes the screen.")
                    .viewing(
                            in -> (long) areaOf(in).width(), (in, size) -> resize(in, false, ((Long) size).intValue())),
            Option.number(
                            "lines rows",
                            WINDOW,
                            24,
                            2,
                            9999,
                            "The window's height, with the row below it. It is set like columns.")
                    .viewing(in -> areaOf(in).height() + 1L, (in, size) -> resize(in, true, ((Long) size).intValue())));

    private SizeOptions() {}

    private static Area areaOf(Settings settings) {
        ((WindowList) settings.owner(Editor.class).get(Windows.class)).measure();
        return WindowOptions.windowOf(settings).area();
    }

    private static void resize(Settings settings, boolean height, int size) {
        Editor editor = settings.owner(Editor.class);
        Windows windows = editor.get(Windows.class);
        Area area = areaOf(settings);
        if (size == (height ? area.height() + 1 : area.width())) {
            return;
        }
        Optional<UserInterface.Device> device = editor.get(Screen.class).device();
        if (windows.visible().size() > 1 || windows.desk().isPresent()) {
            windows.setSize(
                    WindowOptions.windowOf(settings), height ? area.width() : size, height ? size - 1 : area.height());
        } else if (device.isPresent() && !device.get().isGraphical()) {
            usePartOf(device.get(), editor, height, size);
        } else {
            if (device.isPresent()) {
                editor.get(Options.class)
                        .assign(settings, height ? OptionKeys.XROWS : OptionKeys.XCOLUMNS, (long) size, true);
            }
            // The window system takes a while, and the next setting may be a margin.
            windows.resize(height ? area.width() : size, height ? size : area.height() + 1);
        }
    }

    /** A terminal cannot be made to grow, and a start-up file that was meant for a window must not garble one. */
    private static void usePartOf(UserInterface.Device terminal, Editor editor, boolean height, int size) {
        Settings global = editor.get(Options.class).global();
        OptionKey<Long> option = height ? OptionKeys.TTYROWS : OptionKeys.TTYCOLUMNS;
        global.set(option, 0L);
        if (size < global.get(option)) {
            global.set(option, (long) size);
        }
        editor.get(Windows.class).resize(terminal.columns(), terminal.rows());
        int given = height ? terminal.rows() : terminal.columns();
        if (given != size) {
            editor.get(Messages.class).info("The terminal has " + given + (height ? " lines" : " columns"));
        }
    }
}
