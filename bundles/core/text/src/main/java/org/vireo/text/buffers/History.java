package org.vireo.text.buffers;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.UndoHistory;
import org.vireo.api.buffer.UndoTree;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Change;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.text.buffers.anchor.Displaced;
import org.vireo.text.buffers.anchor.Newlines;
import org.vireo.text.buffers.store.ChangeLog;

/** One buffer's undo tree. A change made after an undo starts a branch, and the undone steps stay reachable by time. */
final class History implements UndoHistory {
    private static final long NEVER_SAVED = -1;

    /** A step of fewer changes is soon replayed, and is not worth stopping. */
    private static final int STOPPABLE_CHANGES = 4096;

    private final TextBuffer buffer;
    private final MarkTable marks;
    private final Cancellation cancellation;
    private final Clock clock;
    private final Runnable edited;
    /** Every step by its number, which rises with time. The first is the root: the oldest text that can come back. */
    private final NavigableMap<Long, UndoStep> steps = new TreeMap<>();

    /** The step that made the text as it is now. */
    private UndoStep current = UndoStep.root();

    private @Nullable UndoStep open;
    private @Nullable LineBefore lineBefore;
    private long lastState;
    private long state;
    private long savedState;
    private long writes;

    /** The step that was last made, undone or redone. Travel by time starts from it. */
    private UndoStep latest = current;

    /** A line as it was before a run of changes within it. */
    private record LineBefore(long start, Text content, long column) {}

    History(TextBuffer buffer, MarkTable marks, Cancellation cancellation, Clock clock, Runnable edited) {
        this.clock = clock;
        this.cancellation = cancellation;
        steps.put(current.number, current);
        this.buffer = buffer;
        this.marks = marks;
        this.edited = edited;
    }

    /** Notes a change that is about to be made. */
    void record(Change change) {
        Text text = buffer.text();
        openStep().changes.add(change);
        state = ++lastState;
        if (!Newlines.isWithinLine(change)) {
            lineBefore = null;
            return;
        }
        long start = text.lineStart(change.at());
        if (lineBefore == null || lineBefore.start() != start) {
            long cursor = buffer.lastCursor().offset();
            lineBefore = new LineBefore(
                    start,
                    text.slice(start, text.lineEnd(start)),
                    text.lineStart(cursor) == start ? cursor - start : 0);
        }
    }

    /** Notes the anchors that the change last recorded has displaced. */
    void noteDisplaced(Displaced displaced) {
        current.anchors.put(current.changes.size() - 1, displaced);
    }

    @Override
    public void touch() {
        // With one level, an empty step would cost the only undo there is.
        if (levels() > 0) {
            openStep().changes.add(new Change(buffer.lastCursor().offset(), Text.EMPTY, Text.EMPTY));
        }
    }

    @Override
    public void setOption(String name, Object value) {
        openStep().options.putIfAbsent(name, buffer.settings().get(name));
        buffer.settings().set(name, value);
    }

    private UndoStep openStep() {
        if (open == null) {
            open = new UndoStep(
                    steps.lastKey() + 1,
                    clock.millis() / 1000,
                    buffer.lastCursor().offset(),
                    marks.snapshot(),
                    state);
            open.parent = current;
            current.branches.add(open);
            current = open;
            latest = open;
            steps.put(current.number, current);
            while (steps.size() - 1 > Math.max(1, levels())) {
                dropOldest();
            }
        }
        return current;
    }

    /** Drops a whole undone branch of the root if it has one, and else makes its only step the root. */
    private void dropOldest() {
        UndoStep root = requireNonNull(steps.firstEntry()).getValue();
        UndoStep oldest =
                root.branches.stream().filter(step -> !step.applied).findFirst().orElse(root.branches.get(0));
        root.branches.remove(oldest);
        root.next = null;
        if (oldest.applied) {
            steps.remove(root.number);
            oldest.parent = null;
            oldest.changes = new ChangeLog();

            oldest.anchors.clear();
            return;
        }
        for (Deque<UndoStep> left = new ArrayDeque<>(List.of(oldest)); !left.isEmpty(); ) {
            UndoStep step = left.pop();
            steps.remove(step.number);
            left.addAll(step.branches);
        }
    }

    @Override
    public void forget() {
        steps.clear();
        current = UndoStep.root();
        steps.put(current.number, current);
        latest = current;
        writes = 0;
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
        if (levels() == 0 && current.next != null) {
            return redo();
        }
        return current.parent == null ? OptionalLong.empty() : OptionalLong.of(replay(current));
    }

    @Override
    public OptionalLong redo() {
        endStep();
        return current.next == null ? OptionalLong.empty() : OptionalLong.of(replay(current.next));
    }

    @Override
    public OptionalLong travel(long distance) {
        return walkTo(new UndoGoals(steps, current).stepsAway(distance));
    }

    @Override
    public OptionalLong travelInTime(Duration time) {
        return walkTo(new UndoGoals(steps, current).nearest(latest.second + time.toSeconds(), !time.isNegative()));
    }

    @Override
    public OptionalLong travelByWrites(long distance) {
        return walkTo(new UndoGoals(steps, current).writesAway(distance));
    }

    @Override
    public OptionalLong goTo(long number) {
        UndoStep goal = steps.get(number == 0 ? steps.firstKey() : number);
        if (goal == null) {
            throw new EditorException("There is no change number " + number);
        }
        return walkTo(goal);
    }

    @Override
    public void reopenStep() {
        if (!current.branches.isEmpty()) {
            throw new EditorException("Changes cannot be joined just after an undo");
        }
        if (current.parent != null) {
            open = current;
            // Its text is about to be another than the one that was written.
            current.write = 0;
        }
    }

    /** Notes that the text as it is now has been written to its file. */
    void noteWrite() {
        endStep();
        current.write = ++writes;
    }

    @Override
    public UndoTree tree() {
        endStep();
        return new UndoTree(steps.values().stream().map(UndoStep::value).toList(), current.number);
    }

    @Override
    public void restore(UndoTree tree) {
        NavigableMap<Long, UndoStep> restored =
                RestoredSteps.of(tree, buffer.text().length());
        forget();
        steps.clear();
        steps.putAll(restored);
        current = requireNonNull(steps.get(tree.current()));
        latest = current;
        Map<UndoStep, Long> states = new HashMap<>();
        for (UndoStep step : steps.values()) {
            states.put(step, step.equals(current) ? state : ++lastState);
            step.otherState = states.getOrDefault(step.applied ? step.parent : step, 0L);
            writes = Math.max(writes, step.write);
        }
    }

    private OptionalLong walkTo(UndoStep wanted) {
        endStep();
        UndoStep goal = wanted;
        Deque<UndoStep> descent = new ArrayDeque<>();
        for (; !goal.applied; goal = requireNonNull(goal.parent)) {
            descent.push(goal);
        }
        OptionalLong cursor = OptionalLong.empty();
        while (!current.equals(goal)) {
            cursor = OptionalLong.of(replay(current));
        }
        for (UndoStep step : descent) {
            cursor = OptionalLong.of(replay(step));
        }
        return cursor;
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
        return buffer.settings().get(OptionKeys.UNDOLEVELS);
    }

    /** Undoes the current step, or redoes one of its branches, and tells where the cursor belongs. */
    private long replay(UndoStep step) {
        buffer.requireUndoable();
        long[] cursor = {0};
        cancellation.atomically(() -> cursor[0] = applyChanges(step));
        edited.run();
        return cursor[0];
    }

    private long applyChanges(UndoStep step) {
        boolean backward = step.applied;
        Map<Character, Long> marksNow = marks.snapshot();
        Text textNow = buffer.text();
        Text insertLine = lineOfLastInsert();
        boolean movesLines = false;
        long top = Long.MAX_VALUE;
        long untouchedTail = Long.MAX_VALUE;
        Map<Integer, Displaced> displaced = new HashMap<>();
        for (int i = 0; i < step.changes.size(); i++) {
            int index = backward ? step.changes.size() - 1 - i : i;
            Change change = backward ? step.changes.get(index).inverse() : step.changes.get(index);
            cancellation.checkIfSlow();
            if (i >= STOPPABLE_CHANGES && cancellation.isRequested()) {
                goBackTo(textNow, top, untouchedTail);
                marksNow.forEach(marks::set);
                throw new Cancelled();
            }
            buffer.apply(change, step.anchors.get(index), anchors -> displaced.put(index, anchors));
            top = Math.min(top, firstLineAltered(change));
            untouchedTail = Math.min(untouchedTail, buffer.text().length() - change.newEnd());
            if (!Newlines.isWithinLine(change)) {
                lineBefore = null;
                movesLines = true;
            }
        }
        if (movesLines && !insertLine.isSameAs(lineOfLastInsert())) {
            // Vim puts such lines back as new ones.
            marks.remove('^');
        }
        marks.set('[', Math.min(top, Lines.last(buffer.text())));
        marks.get(']').ifPresent(end -> marks.set(']', end));
        step.marks.forEach(marks::set);
        step.marks = marksNow;
        step.anchors = displaced;
        step.options.replaceAll((name, value) -> {
            Object now = buffer.settings().get(name);
            buffer.settings().set(name, value);
            return now;
        });
        long left = state;
        state = step.otherState;
        step.otherState = left;
        UndoStep parent = requireNonNull(step.parent);
        step.applied = !backward;
        parent.next = step;
        current = backward ? parent : step;
        latest = step;
        return cursorAfter(
                step, backward ? buffer.text() : textNow, top, buffer.text().length() - untouchedTail);
    }

    /** Gives up a replay, in one change however far it has come. */
    private void goBackTo(Text text, long top, long untouchedTail) {
        Text half = buffer.text();
        long tail = Math.min(untouchedTail, Math.min(text.length(), half.length()) - top);
        buffer.apply(
                new Change(top, half.slice(top, half.length() - tail), text.slice(top, text.length() - tail)),
                null,
                anchors -> {});
    }

    private Text lineOfLastInsert() {
        OptionalLong at = marks.get('^');
        Text text = buffer.text();
        return at.isEmpty() ? Text.EMPTY : text.slice(text.lineStart(at.getAsLong()), text.lineEnd(at.getAsLong()));
    }

    private long firstLineAltered(Change change) {
        return buffer.text().lineStart(change.at());
    }

    /** The cursor as it was before the step, if that is in or next to what changed; else the first changed line. */
    private long cursorAfter(UndoStep step, Text before, long top, long end) {
        Text text = buffer.text();
        long cursor = Math.min(step.cursor, before.length());
        long savedLine = before.lineStart(cursor);
        long distance = Lines.between(before, top, savedLine);
        boolean wholeLines = end > top ? text.byteAt(end - 1) == '\n' : text.length() != before.length();
        boolean near =
                savedLine < top ? distance == 1 : distance <= Lines.between(text, top, end) + (wholeLines ? 0 : 1);
        if (!near) {
            return Lines.firstNonBlank(text, Math.min(top, Lines.last(text)));
        }
        long line = savedLine < top ? savedLine : Lines.move(text, Math.min(top, Lines.last(text)), distance);
        boolean lineExists = savedLine < top || (top < text.length() && Lines.between(text, top, line) == distance);
        return lineExists ? Math.min(line + cursor - savedLine, text.lineEnd(line)) : Lines.firstNonBlank(text, line);
    }
}
