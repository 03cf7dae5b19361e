package org.vireo.vi.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Marks;
import org.vireo.api.buffer.Shape;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;

/** What vi remembers from one command to the next. */
public final class Memory {
    private @Nullable Repeat lastChange;
    private @Nullable Repeat beforeInsert;
    private @Nullable SelectionSize lastOperated;
    private boolean repeating;
    private String inputMode = "command";
    private String lastInsert = "";
    private Shape lastShape = Shape.CHARACTERS;
    private boolean lastSelectionToEnd;
    private boolean lastAnchorFirst;
    private long lastAnchorExtra;
    private long lastCursorExtra;
    private Append lastAppend = Append.AFTER;

    /** Where {@code A} on a selection that is no block inserts, which a repeat does too. */
    public enum Append {
        AFTER,
        BEFORE,
        BEFORE_LAST_IN_LINE
    }

    public Append lastAppend() {
        return lastAppend;
    }

    public void setLastAppend(Append where) {
        lastAppend = where;
    }

    public Optional<Repeat> lastChange() {
        return Optional.ofNullable(lastChange);
    }

    /** What dot repeats. After ^O that is the change before the insert, which would otherwise repeat itself. */
    public Optional<Repeat> changeToRepeat() {
        return beforeInsert == null ? lastChange() : Optional.of(beforeInsert);
    }

    /** Runs the commands of a ^O. */
    public void interruptingInsert(Runnable commands) {
        Repeat outer = beforeInsert;
        beforeInsert = lastChange;
        try {
            commands.run();
        } finally {
            beforeInsert = outer;
        }
    }

    public void setLastChange(Repeat change) {
        lastChange = change;
    }

    public Runnable keep() {
        Repeat kept = lastChange;
        return () -> lastChange = kept;
    }

    /** Notes that the next command is a replay. */
    public void startRepeating() {
        repeating = true;
    }

    public boolean isAboutToRepeat() {
        return repeating;
    }

    public boolean takeRepeating() {
        boolean was = repeating;
        repeating = false;
        return was;
    }

    /** What keys are being read as: {@code command}, {@code input} or {@code replace}. */
    public String inputMode() {
        return inputMode;
    }

    public void setInputMode(String mode) {
        inputMode = mode;
    }

    /** The keys of the last insert. */
    public String lastInsert() {
        return lastInsert;
    }

    public void setLastInsert(String keys) {
        lastInsert = keys;
    }

    /** Ends visual mode, leaving the marks {@code <} and {@code >} for {@link #reselect}. */
    public void endSelection(Vi vi) {
        vi.window().selection().ifPresent(selection -> {
            lastShape = selection.shape();
            lastSelectionToEnd = vi.window().goalColumn().orElse(0) == Window.LINE_END;
            lastAnchorFirst = selection.anchor() <= vi.cursor();
            lastAnchorExtra = vi.window().anchorVirtualColumns().orElse(0);
            lastCursorExtra = vi.virtual().extra();
            vi.buffer().marks().set('<', Math.min(selection.anchor(), vi.cursor()));
            vi.buffer().marks().set('>', Math.max(selection.anchor(), vi.cursor()));
            vi.window().select(null);
        });
    }

    /** The size of the last selection that an operator took. */
    public Optional<SelectionSize> lastOperated() {
        return Optional.ofNullable(lastOperated);
    }

    public void setLastOperated(SelectionSize size) {
        lastOperated = size;
    }

    public Shape lastShape() {
        return lastShape;
    }

    /** Selects what was last selected. In visual mode, the two selections change places. */
    public void reselect(Vi vi) {
        Marks marks = vi.buffer().marks();
        Vi.require(marks.get('<').isPresent() && marks.get('>').isPresent());
        Selection selection = new Selection(lastShape, marks.require(lastAnchorFirst ? '<' : '>'));
        long cursor = marks.require(lastAnchorFirst ? '>' : '<');
        boolean toEnd = lastSelectionToEnd;
        long anchorExtra = lastAnchorExtra;
        long cursorExtra = lastCursorExtra;
        endSelection(vi);
        vi.window().select(selection);
        vi.moveTo(cursor);
        if (vi.virtual().isOn()) {
            vi.window().setAnchorVirtualColumns(anchorExtra);
            vi.window().setVirtualColumns(cursorExtra);
        }
        if (toEnd) {
            vi.window().setGoalColumn(Window.LINE_END);
        }
    }
}
