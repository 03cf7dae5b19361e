package org.vireo.workbench.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Watchdog;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.window.Window;

/** A window's layout, made anew when its page, its display mode or any option changes. */
final class WindowLayout {
    private static final long UNCHANGED = Long.MAX_VALUE;

    private final Editor editor;
    private final Window window;
    private final DisplayChoice choice;
    private final IntSupplier width;
    private final LongSupplier leftColumn;
    private final Options options;
    private @Nullable Current current;

    /** The layout that work is running on, which nested work shares. */
    private @Nullable Layout inUse;

    private boolean runningKey;
    private boolean showsBytes;
    private long changedFrom = UNCHANGED;
    private String lastSetting = DisplayChoice.NORMAL;

    private record Current(
            DisplayMode mode, String setting, int generation, long assignments, Page page, Layout layout) {}

    WindowLayout(Editor editor, Window window, DisplayChoice choice, IntSupplier width, LongSupplier leftColumn) {
        this.editor = editor;
        this.window = window;
        this.choice = choice;
        this.width = width;
        this.leftColumn = leftColumn;
        options = editor.get(Options.class);
    }

    void reset() {
        current = null;
    }

    boolean isInUse() {
        return inUse != null;
    }

    /** Whether the layout last made shows bytes. */
    boolean showedBytes() {
        return showsBytes;
    }

    /** The mode hears of changes when it is next used, under guard; at once, if it is making them itself. */
    void forgetFrom(long offset) {
        changedFrom = Math.min(changedFrom, offset);
        if (runningKey && current != null) {
            current.layout().forgetFrom(offset);
        }
    }

    /** The layout, for the questions that it answers without running the mode's code. */
    Layout peek() {
        Current last = current;
        return last != null && isValid(last, wantedMode().orElseGet(this::plain))
                ? last.layout()
                : use(layout -> layout);
    }

    /**
     * A key is a command like any other: it runs on the editor's thread, and may fail without the mode being at fault.
     */
    boolean runKey(int key, long count) {
        if (!(peek() instanceof CheckedLayout checked && checked.hasKeys())) {
            return false;
        }
        Layout layout = changedFrom == UNCHANGED ? checked : use(informed -> informed);
        DisplayMode mode = current == null ? plain() : current.mode();
        boolean[] ended = {false};
        boolean[] taken = {false};
        boolean outer = runningKey;
        runningKey = true;
        try {
            editor.guard(mode, () -> {
                try {
                    taken[0] = layout.runKey(key, count);
                } catch (EditorException refusal) {
                    ended[0] = true;
                    throw refusal;
                }
            });
            return taken[0];
        } catch (EditorException e) {
            throw ended[0] ? e : drop(mode, e);
        } finally {
            runningKey = outer;
        }
    }

    /** Runs work that uses the layout. A mode that fails is reported, and the window falls back to plain text. */
    <T> T use(Function<Layout, T> work) {
        if (inUse != null) {
            return work.apply(inUse);
        }
        try {
            Optional<DisplayMode> wanted = wantedMode();
            if (wanted.isPresent()) {
                try {
                    return runGuarded(wanted.get(), work);
                } catch (EditorException e) {
                    editor.get(Messages.class).error(drop(wanted.get(), e).getMessage());
                }
            }
            return run(plain(), work);
        } finally {
            inUse = null;
        }
    }

    private <T> T runGuarded(DisplayMode mode, Function<Layout, T> work) {
        Current last = current;
        if (last != null && last.layout().isBounded() && isValid(last, mode)) {
            List<T> result = new ArrayList<>(1);
            try {
                editor.guard(mode, () -> result.add(run(last, work)));
                return result.get(0);
            } catch (Cancelled perhapsByAStrayKey) {
                // The watchdog knows how to keep a ^C from the mode.
            }
        }
        return editor.get(Watchdog.class).run(mode, () -> run(mode, work));
    }

    private EditorException drop(DisplayMode mode, EditorException cause) {
        if (current != null && current.layout() instanceof CheckedLayout checked) {
            checked.discard();
        }
        reset();
        choice.drop(mode);
        return cause.getMessage().startsWith(mode.name())
                ? cause
                : new EditorException(mode.name() + ": " + cause.getMessage());
    }

    /** Empty for plain text. */
    private Optional<DisplayMode> wantedMode() {
        String setting = choice.wanted();
        boolean changed = !setting.equals(lastSetting);
        lastSetting = setting;
        try {
            Optional<DisplayMode> mode = setting.equals(DisplayChoice.NORMAL) ? Optional.empty() : choice.mode();
            if (changed
                    && editor.extensions()
                            .find(DisplayMode.class, DisplayChoice.nameIn(setting))
                            .isEmpty()) {
                editor.get(Messages.class).info("No such display mode: " + DisplayChoice.nameIn(setting));
            }
            return mode;
        } catch (EditorException cannotStart) {
            editor.get(Messages.class).error(cannotStart.getMessage());
            choice.drop(null);
            return Optional.empty();
        }
    }

    private DisplayMode plain() {
        return editor.extensions()
                .find(DisplayMode.class, DisplayChoice.NORMAL)
                .orElseThrow(() -> new Quit(1, "no bundle provides the display mode normal"));
    }

    private <T> T run(DisplayMode mode, Function<Layout, T> work) {
        return run(current != null && isValid(current, mode) ? current : make(mode), work);
    }

    private <T> T run(Current last, Function<Layout, T> work) {
        current = last;
        inUse = last.layout();
        try {
            if (changedFrom != UNCHANGED) {
                last.layout().forgetFrom(changedFrom);
                changedFrom = UNCHANGED;
            }
            return work.apply(last.layout());
        } catch (RuntimeException e) {
            // What it knows may be half made.
            if (last.equals(current)) {
                reset();
            }
            throw e;
        }
    }

    @SuppressWarnings("ReferenceEquality") // An updated mode may be equal to the old.
    private boolean isValid(Current last, DisplayMode mode) {
        return last.mode() == mode
                && last.setting().equals(lastSetting)
                && last.generation() == editor.extensions().generation()
                && last.assignments() == options.assignments()
                && last.page().width() == width.getAsInt()
                && last.page().wraps() == window.settings().get(OptionKeys.WRAP);
    }

    private Current make(DisplayMode mode) {
        Current made = makeAtPresentWidth(mode);
        showsBytes = made.layout().showsBytes();
        // The gutter, and so the width, depends on that.
        return made.page().width() == width.getAsInt() ? made : makeAtPresentWidth(mode);
    }

    private Current makeAtPresentWidth(DisplayMode mode) {
        boolean plain = mode.name().equals(DisplayChoice.NORMAL);
        boolean[] rendered = {false};
        Page page = new Page(
                editor,
                window.settings(),
                DisplayChoice.argumentIn(lastSetting),
                width.getAsInt(),
                window.settings().get(OptionKeys.WRAP),
                () -> rendered[0] ? 0 : leftColumn.getAsLong(),
                window::cursor);

        Layout layout = plain ? mode.layout(page) : new CheckedLayout(mode.name(), mode.layout(page));
        if (!plain && !((LayoutThread) editor.get(Watchdog.class)).isInService()) {
            // It took so long that the window has moved on without it.
            throw new Cancelled();
        }
        rendered[0] = layout.isRendered();
        changedFrom = UNCHANGED;
        return new Current(mode, lastSetting, editor.extensions().generation(), options.assignments(), page, layout);
    }
}
