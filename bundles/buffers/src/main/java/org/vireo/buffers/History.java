package org.vireo.buffers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.UndoHistory;
import org.vireo.api.text.Change;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** The undo and redo stacks of one buffer. */
final class History implements UndoHistory {
    private static final long NEVER_SAVED = -1;

    private final TextBuffer buffer;
    private final MarkTable marks;
    private final Runnable edited;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private @Nullable Step open;
    private @Nullable LineBefore lineBefore;
    private long lastState;
    private long state;
    private long savedState;

    /** A line as it was before a run of changes within it. */
    private record LineBefore(long start, Text content, long column) {}

    /** Changes, and what to put back when they are next undone or redone. */
    private static final class Step {
        final List<Change> changes = new ArrayList<>();
        final Text before;
        final long cursor;
        Map<Character, Long> marks;
        long otherState;

        Step(Text before, long cursor, Map<Character, Long> marks, long otherState) {
            this.before = before;
            this.cursor = cursor;
            this.marks = marks;
            this.otherState = otherState;
        }
    }

    History(TextBuffer buffer, MarkTable marks, Runnable edited) {
        this.buffer = buffer;
        this.marks = marks;
        this.edited = edited;
    }

    /** Notes a change that is about to be made. */
    void record(Change change) {
        Text text = buffer.text();
        openStep().changes.add(change);
        state = ++lastState;
        long start = text.lineStart(change.at());
        if (!MarkTable.isWithinLine(change)) {
            lineBefore = null;
        } else if (lineBefore == null || lineBefore.start() != start) {
            long cursor = buffer.lastCursor().offset();
            lineBefore = new LineBefore(
                    start,
                    text.slice(start, text.lineEnd(start)),
                    text.lineStart(cursor) == start ? cursor - start : 0);
        }
    }

    @Override
    public void touch() {
        // With one level, an empty step would cost the only undo there is.
        if (levels() > 0) {
            openStep().changes.add(new Change(buffer.lastCursor().offset(), Text.EMPTY, Text.EMPTY));
        }
    }

    private Step openStep() {
        if (open == null) {
            open = new Step(buffer.text(), buffer.lastCursor().offset(), marks.snapshot(), state);
            done.push(open);
            undone.clear();
            for (long most = Math.max(1, levels()); done.size() > most; ) {
                done.removeLast();
            }
        }
        return open;
    }

    void forget() {
        done.clear();
        undone.clear();
        open = null;
        lineBefore = null;
    }

    boolean isModified() {
        return state != savedState;
    }

    void setModified(boolean modified) {
        savedState = modified ? NEVER_SAVED : state;
    }

    @Override
    public void endStep() {
        if (open != null && open.otherState == state) {
            open = null;
        } else if (open != null) {
            open = null;
            marks.noteChange();
            edited.run();
        }
    }

    @Override
    public OptionalLong undo() {
        endStep();
        return levels() == 0 && !undone.isEmpty() ? redo() : replay(done, undone, true);
    }

    @Override
    public OptionalLong redo() {
        endStep();
        return replay(undone, done, false);
    }

    @Override
    public OptionalLong restoreLine() {
        LineBefore line = lineBefore;
        if (line == null) {
            return OptionalLong.empty();
        }
        // Forgetting it makes the change below remember the line as it is now, so that a second U takes back the first.
        lineBefore = null;
        buffer.replace(line.start(), buffer.text().lineEnd(line.start()), line.content());
        return OptionalLong.of(
                line.start() + Math.min(line.column(), line.content().length()));
    }

    private long levels() {
        return buffer.settings().number("undolevels");
    }

    private OptionalLong replay(Deque<Step> from, Deque<Step> to, boolean backward) {
        if (from.isEmpty()) {
            return OptionalLong.empty();
        }
        buffer.requireModifiable();
        Step step = from.pop();
        Map<Character, Long> marksNow = marks.snapshot();
        long top = Long.MAX_VALUE;
        long untouchedTail = Long.MAX_VALUE;
        for (int i = 0; i < step.changes.size(); i++) {
            Change change =
                    backward ? step.changes.get(step.changes.size() - 1 - i).inverse() : step.changes.get(i);
            buffer.apply(change);
            top = Math.min(top, firstLineAltered(change));
            untouchedTail = Math.min(untouchedTail, buffer.text().length() - change.newEnd());
            if (!MarkTable.isWithinLine(change)) {
                lineBefore = null;
            }
        }
        step.marks.forEach(marks::set);
        step.marks = marksNow;
        long left = state;
        state = step.otherState;
        step.otherState = left;
        to.push(step);
        edited.run();
        return OptionalLong.of(cursorAfter(step, top, buffer.text().length() - untouchedTail));
    }

    private long firstLineAltered(Change change) {
        return buffer.text().lineStart(change.at());
    }

    /** The cursor as it was before the step, if that is in or next to what changed; else the first changed line. */
    private long cursorAfter(Step step, long top, long end) {
        Text text = buffer.text();
        long savedLine = step.before.lineStart(step.cursor);
        long distance = Lines.between(step.before, top, savedLine);
        boolean wholeLines = end > top ? text.byteAt(end - 1) == '\n' : text.length() != step.before.length();
        boolean near =
                savedLine < top ? distance == 1 : distance <= Lines.between(text, top, end) + (wholeLines ? 0 : 1);
        if (!near) {
            return Lines.firstNonBlank(text, Math.min(top, Lines.last(text)));
        }
        long line = savedLine < top ? savedLine : Lines.move(text, Math.min(top, Lines.last(text)), distance);
        boolean lineExists = savedLine < top || (top < text.length() && Lines.between(text, top, line) == distance);
        return lineExists
                ? Math.min(line + step.cursor - savedLine, text.lineEnd(line))
                : Lines.firstNonBlank(text, line);
    }
}
