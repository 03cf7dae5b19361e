package org.vireo.text.buffers;

import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.UndoTree;
import org.vireo.api.text.Change;
import org.vireo.text.buffers.anchor.Displaced;
import org.vireo.text.buffers.store.ChangeLog;

/** Changes, and what to put back when they are next undone or redone. */
final class UndoStep {
    ChangeLog changes = new ChangeLog();
    final List<UndoStep> branches = new ArrayList<>(1);
    final Map<String, Object> options = new HashMap<>();
    final long number;
    final long cursor;

    /** When it was begun, in seconds since 1970. */
    final long second;

    Map<Character, Long> marks;
    long otherState;

    /** The last write that saved its text; 0 if none has. */
    long write;

    /** By the index of the change that displaced them, when it was last made or taken back. */
    Map<Integer, Displaced> anchors = new HashMap<>();

    boolean applied = true;

    @Nullable
    UndoStep parent;

    /** The branch that redo takes: the one last undone. */
    @Nullable
    UndoStep next;

    UndoStep(long number, long second, long cursor, Map<Character, Long> marks, long otherState) {
        this.number = number;
        this.second = second;
        this.cursor = cursor;
        this.marks = marks;
        this.otherState = otherState;
    }

    static UndoStep root() {
        return new UndoStep(0, 0, 0, Map.of(), 0);
    }

    /** The step that a value describes, not yet applied, and in no tree. */
    static UndoStep of(UndoTree.Step value) {
        UndoStep step = new UndoStep(value.number(), value.time().getEpochSecond(), value.cursor(), value.marks(), 0);
        value.changes().forEach(step.changes::add);
        step.options.putAll(value.options());
        step.write = value.write();
        step.applied = false;
        return step;
    }

    UndoTree.Step value() {
        // A view, since a step may have millions of changes. A log is only ever added to.
        ChangeLog log = changes;
        int size = log.size();
        List<Change> view = new AbstractList<>() {
            @Override
            public Change get(int index) {
                return log.get(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
        return new UndoTree.Step(
                number,
                parent == null ? number : parent.number,
                parent != null && equals(parent.next),
                Instant.ofEpochSecond(second),
                write,
                cursor,
                view,
                Map.copyOf(marks),
                Map.copyOf(options));
    }
}
