package org.vireo.ui.gui.swing;

import static java.util.Objects.requireNonNull;

import java.awt.AWTError;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.UserInterface;

/** The editor's side of the window. That appears with the first frame, so the start-up files have shaped it by then. */
public final class WindowDevice implements UserInterface.Device {
    private final UserInterface.Input input;
    private final Editor editor;
    private final Settings settings;

    /** The grid that Swing is yet to take. A newer one takes its place, so that a slow display holds nothing up. */
    private final AtomicReference<@Nullable Grid> waiting = new AtomicReference<>();

    private @Nullable EditorFrame frame;
    private volatile @Nullable Dimension cells;
    private Look look = Look.NONE;
    private String title = "";
    private long assignments = -1;
    private boolean prompting;
    private long id;

    private WindowDevice(UserInterface.Input input) {
        this.input = input;
        editor = input.editor();
        settings = editor.get(Options.class).global();
    }

    public static UserInterface.Device open(UserInterface.Input input) {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                throw new EditorException("there is no display");
            }
            GraphicsEnvironment.getLocalGraphicsEnvironment();
        } catch (AWTError refused) {
            throw new EditorException("the display cannot be opened");
        }
        WindowDevice device = new WindowDevice(input);
        Editor editor = input.editor();
        editor.extensions()
                .find(Option.class, "windowname")
                .ifPresent(option -> device.settings.set(option.name(), true));
        editor.offer(
                ExCommand.class,
                ExCommand.of(
                                "sh[ell]",
                                ExCommand.Range.NONE,
                                "Open a terminal, by stopshell.",
                                call -> device.suspend())
                        .rated(Risk.CONTAINED));
        return device;
    }

    @Override
    public int columns() {
        Dimension known = cells;
        return known == null ? settings.get(OptionKeys.XCOLUMNS).intValue() : known.width;
    }

    @Override
    public int rows() {
        Dimension known = cells;
        return known == null ? settings.get(OptionKeys.XROWS).intValue() : known.height;
    }

    @Override
    public boolean isGraphical() {
        return true;
    }

    @Override
    public void draw(Grid grid) {
        followOptions();
        prompting = grid.cursorRow() == grid.rows() - 1;
        if (waiting.getAndSet(grid) == null) {
            later(shown -> shown.view().setGrid(requireNonNull(waiting.getAndSet(null))));
        }
    }

    /** Not in {@link #draw}, which is also called in the midst of a command, when nothing can be laid out. */
    @Override
    public void idle() {
        try {
            Status status = Status.of(editor, prompting);
            later(shown -> shown.show(status));
        } catch (EditorException cannotLayOut) {
            // The window shows why, and keys must still be read.
        }
    }

    private void followOptions() {
        long now = editor.get(Options.class).assignments();
        Look next = now == assignments ? look : Look.of(settings);
        assignments = now;
        if (next.equals(look)) {
            return;
        }
        for (String option : List.of("font", "boldfont", "italicfont", "controlfont")) {
            FontName name = FontName.parse(next.string(option), Typeface.USUAL);
            if (next.differsFrom(look, option) && !name.isInstalled()) {
                editor.post(() -> editor.get(Messages.class).error("No such font: " + name.family()));
            }
        }
        look = next;
        if (frame == null) {
            frame = create(next);
            setTitle(title);
        } else {
            later(shown -> shown.setLook(next));
        }
    }

    private EditorFrame create(Look first) {
        try {
            return CompletableFuture.supplyAsync(
                            () -> new EditorFrame(input, first, this::resized), SwingUtilities::invokeLater)
                    .join();
        } catch (CompletionException failure) {
            throw new Quit(1, "the window cannot be opened: " + failure.getCause());
        }
    }

    private void resized(Dimension size) {
        if (!size.equals(cells)) {
            cells = size;
            input.resized();
        }
    }

    @Override
    public void bell() {
        Toolkit.getDefaultToolkit().beep();
    }

    @Override
    public void flash() {
        later(shown -> shown.view().flash());
    }

    @Override
    public void toFront() {
        later(EditorFrame::toFront);
    }

    @Override
    public void setTitle(String wanted) {
        title = wanted;
        later(shown -> shown.setTitle(wanted));
    }

    /** Java does not tell it, so the window takes a title that no other has, and {@code xwininfo} looks for that. */
    @Override
    public long windowId() {
        followOptions();
        if (id == 0) {
            String usual = title;
            String unique = "Vireo-" + UUID.randomUUID();
            setTitle(unique);
            CompletableFuture.runAsync(Toolkit.getDefaultToolkit()::sync, SwingUtilities::invokeLater)
                    .join();
            try {
                editor.get(Shell.class).pipeLines("xwininfo -int -name " + unique, Text.EMPTY, line -> {
                    if (line.matches("xwininfo: Window id: \\d{1,18} .*")) {
                        id = Long.parseLong(Words.of(line).get(3));
                    }
                });
            } finally {
                setTitle(usual);
            }
        }
        return id;
    }

    @Override
    public boolean copy(char register, Text text) {
        SystemClipboard.copy(register, text);
        return true;
    }

    @Override
    public Optional<Text> paste(char register) {
        return SystemClipboard.paste(register);
    }

    /** A window has no job to stop, so it opens a terminal beside itself. */
    @Override
    public void suspend() {
        List<String> arguments = new ArrayList<>(List.of(settings.get(OptionKeys.SHELL)));
        arguments.addAll(Words.of(settings.get(OptionKeys.SHELLCMDFLAG)));
        arguments.add(settings.string("stopshell"));
        editor.get(Shell.class).start(arguments, Text.EMPTY, result -> {
            String complaint = result.errors().string().lines().findFirst().orElse("");
            if (result.status() != 0 || !complaint.isEmpty()) {
                editor.get(Messages.class)
                        .error("stopshell: " + (complaint.isEmpty() ? "status " + result.status() : complaint));
            }
        });
    }

    @Override
    public void close() {
        later(EditorFrame::close);
    }

    private void later(Consumer<EditorFrame> work) {
        EditorFrame shown = frame;
        if (shown != null) {
            SwingUtilities.invokeLater(() -> work.accept(shown));
        }
    }
}
