package org.vireo.workbench.windows;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.BufferFocus.Selected;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Mark;
import org.vireo.api.buffer.Marks;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.event.Events;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.window.Area;
import org.vireo.api.window.ChangeGuard;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** A buffer, a cursor in it, and what else belongs to one view. */
final class EditorWindow implements Window {
    /** The number of a window that only lends a buffer to some work. */
    static final int UNSEEN = 0;

    private final Editor editor;
    private final int id;
    private final Settings settings;
    private final JumpList jumps = new JumpList();
    private final DisplayChoice display;
    private final ScrollingViewport viewport;
    private Buffer buffer;
    private Mark cursor;

    /** How far into a character the cursor was put, which a mark does not keep. */
    private long withinCharacter;

    private OptionalLong goalColumn = OptionalLong.empty();
    private OptionalLong virtualColumns = OptionalLong.empty();
    private OptionalLong anchorVirtualColumns = OptionalLong.empty();
    private final Map<Buffer, Selected> endedSelections = new WeakHashMap<>();
    private @Nullable Selection selection;
    private @Nullable Buffer alternate;
    private @Nullable Path alternateFile;
    private Area area = new Area(0, 0, 1, 1);
    private @Nullable Jump unsettled;

    private record Jump(Buffer buffer, @Nullable Mark earlier, Mark from) {}

    EditorWindow(Editor editor, int id, Buffer buffer, Settings model) {
        this.editor = editor;
        this.id = id;
        this.buffer = buffer;
        cursor = buffer.marks().track(buffer.lastCursor().offset());
        settings = editor.get(Options.class).forWindow(this, model, () -> buffer().settings());
        display = new DisplayChoice(editor, this);
        viewport = new ScrollingViewport(editor, this, buffer, display);
    }

    EditorWindow duplicate(int newId) {
        EditorWindow copy = new EditorWindow(editor, newId, buffer, settings);
        copy.moveTo(cursor());
        copy.jumps.copy(jumps);
        copy.alternate = alternate;
        copy.alternateFile = alternateFile;
        copy.display.copy(display);
        copy.viewport.copy(viewport);
        return copy;
    }

    DisplayChoice display() {
        return display;
    }

    /** Marks where a window has just left a buffer, and fires {@code BufHidden} if that was its last. */
    void noteLeaving(Buffer left) {
        if (id != UNSEEN) {
            left.marks().set('"', left.lastCursor().offset());
        }
        Windows windows = editor.get(Windows.class);
        for (Window window : windows.all()) {
            if (id == UNSEEN || window.buffer().equals(left)) {
                return;
            }
        }
        windows.within(left, () -> editor.get(Events.class).fire("BufHidden", left.name()));
    }

    @Override
    public int id() {
        return id;
    }

    void setArea(Area area) {
        this.area = area;
    }

    void dispose() {
        cursor.close();
        viewport.dispose();
        jumps.clear();
    }

    @Override
    public Buffer buffer() {
        return buffer;
    }

    @Override
    public void show(Buffer next) {
        if (next.equals(buffer)) {
            return;
        }
        editor.get(Events.class).fire("BufLeave", buffer.name());
        if (!editor.get(JumpLock.class).isHeld()) {
            jumps.add(buffer, cursor());
        }
        buffer.lastCursor().moveTo(cursor());
        Buffer left = buffer;
        alternate = buffer;
        alternateFile = buffer.file().orElse(null);
        cursor.close();
        buffer = next;
        cursor = next.marks().track(next.lastCursor().offset());
        virtualColumns = OptionalLong.empty();
        goalColumn = OptionalLong.empty();
        selection = null;
        withinCharacter = 0;
        display.followBuffer();
        viewport.attach(next);
        noteLeaving(left);
        editor.get(Events.class).fire("BufEnter", buffer.name());
    }

    @Override
    public Optional<Buffer> alternate() {
        return Optional.ofNullable(alternate).filter(editor.get(Buffers.class).list()::contains);
    }

    @Override
    public Optional<Path> alternateFile() {
        return Optional.ofNullable(alternateFile);
    }

    @Override
    public void setAlternateFile(Path file) {
        setAlternate(null, file);
    }

    @Override
    public void setAlternate(@Nullable Buffer other, @Nullable Path file) {
        alternate = other;
        alternateFile = file;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public long cursor() {
        long offset = cursor.offset();
        boolean within = withinCharacter > 0
                && viewport.showedBytes()
                && Chars.start(buffer.text(), offset + withinCharacter) == offset;
        return within ? offset + withinCharacter : offset;
    }

    @Override
    public void moveTo(long offset) {
        cursor.moveTo(offset);
        withinCharacter = viewport.showedBytes() ? offset - cursor.offset() : 0;
        buffer.lastCursor().moveTo(offset);
        goalColumn = OptionalLong.empty();
        virtualColumns = OptionalLong.empty();
    }

    @Override
    public OptionalLong virtualColumns() {
        return virtualColumns;
    }

    @Override
    public void setVirtualColumns(long columns) {
        virtualColumns = OptionalLong.of(Math.max(0, columns));
    }

    @Override
    public OptionalLong anchorVirtualColumns() {
        return anchorVirtualColumns;
    }

    @Override
    public void setAnchorVirtualColumns(long columns) {
        anchorVirtualColumns = OptionalLong.of(Math.max(0, columns));
    }

    @Override
    public OptionalLong goalColumn() {
        return goalColumn;
    }

    @Override
    public void setGoalColumn(long column) {
        goalColumn = OptionalLong.of(column);
    }

    @Override
    public Optional<Selection> selection() {
        return Optional.ofNullable(selection);
    }

    @Override
    public void select(@Nullable Selection selection) {
        if (selection == null || this.selection == null || selection.anchor() != this.selection.anchor()) {
            anchorVirtualColumns = OptionalLong.empty();
        }
        if (selection == null && this.selection != null) {
            endedSelections.put(buffer, selected().orElseThrow());
        }
        this.selection = selection;
    }

    /** The selection, or else the last one, which the marks have followed through edits since. */
    Optional<Selected> selected() {
        if (selection != null) {
            long anchor = selection.anchor();
            boolean toLineEnds = goalColumn().orElse(0) == LINE_END;
            return Optional.of(new Selected(
                    selection.shape(), Math.min(anchor, cursor()), Math.max(anchor, cursor()), toLineEnds));
        }
        OptionalLong first = buffer.marks().get('<');
        OptionalLong last = buffer.marks().get('>');
        Selected ended = endedSelections.getOrDefault(buffer, new Selected(Shape.CHARACTERS, 0, 0, false));
        return first.isEmpty() || last.isEmpty()
                ? Optional.empty()
                : Optional.of(new Selected(ended.shape(), first.getAsLong(), last.getAsLong(), ended.toLineEnds()));
    }

    @Override
    public void noteJump() {
        if (editor.get(JumpLock.class).isHeld()) {
            return;
        }
        settleJump();
        Marks marks = buffer.marks();
        OptionalLong earlier = marks.get('\'');
        unsettled =
                new Jump(buffer, earlier.isPresent() ? marks.track(earlier.getAsLong()) : null, marks.track(cursor()));
        jumps.add(buffer, cursor());
        marks.set('\'', cursor());
    }

    @Override
    public void settleJump() {
        Jump jump = unsettled;
        unsettled = null;
        if (jump == null) {
            return;
        }
        try (Mark from = jump.from();
                Mark earlier = jump.earlier()) {
            boolean wentNowhere = buffer.equals(jump.buffer()) && (from.isDeleted() || from.offset() == cursor());
            if (wentNowhere && earlier != null && !earlier.isDeleted()) {
                buffer.marks().set('\'', earlier.offset());
            }
        }
    }

    @Override
    public boolean followJumps(long steps) {
        boolean leavingEnd = jumps.isAtEnd();
        return jumps.follow(steps, buffer, cursor(), editor.get(Buffers.class).list(), (target, offset) -> {
            if (leavingEnd) {
                buffer.marks().set('\'', cursor());
            }
            if (!target.equals(buffer)) {
                editor.service(ChangeGuard.class).show(editor, target);
            }
            moveTo(offset);
        });
    }

    @Override
    public Jumps jumps() {
        return jumps.among(editor.get(Buffers.class).list());
    }

    @Override
    public void clearJumps() {
        jumps.clear();
    }

    @Override
    public void keepingJumps(Runnable work) {
        editor.get(JumpLock.class).during(work);
    }

    @Override
    public void display(String mode) {
        DisplayCommands.choose(editor, this, mode);
    }

    @Override
    public ScrollingViewport viewport() {
        return viewport;
    }

    @Override
    public Area area() {
        return area;
    }
}
