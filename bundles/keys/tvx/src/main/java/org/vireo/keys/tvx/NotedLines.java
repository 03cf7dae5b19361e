package org.vireo.keys.tvx;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Mark;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Text;

/** Each buffer's noted lines, 0 to 9, and the line that the cursor last came from. */
final class NotedLines {
    static final int JUMP = 10;

    private final Tvx tvx;
    private final Map<Slot, Mark> marks = new HashMap<>();

    private record Slot(int buffer, int number) {}

    NotedLines(Tvx tvx) {
        this.tvx = tvx;
    }

    void note(long number) {
        set(checked(number), OptionalLong.of(tvx.cursor.at()));
    }

    void returnTo(long number) {
        go(checked(number), "Location " + number + " has not been noted");
    }

    void jumpBack() {
        go(JUMP, "Nowhere to jump back to");
    }

    void movedFrom(long offset) {
        long at = tvx.cursor.at();
        Text passed = tvx.cursor.text().slice(Math.min(offset, at), Math.max(offset, at));
        if (passed.lineEnd(0) < passed.length()) {
            set(JUMP, OptionalLong.of(offset));
        }
    }

    /** The start of a noted line, if it is still there. */
    OptionalLong get(int number) {
        Mark mark = marks.get(slot(number));
        return mark == null || mark.isDeleted()
                ? OptionalLong.empty()
                : OptionalLong.of(tvx.cursor.text().lineStart(mark.offset()));
    }

    void set(int number, OptionalLong inLine) {
        Mark old = marks.remove(slot(number));
        if (old != null) {
            old.close();
        }
        Buffer buffer = tvx.cursor.buffer();
        inLine.ifPresent(offset ->
                marks.put(slot(number), buffer.marks().track(buffer.text().lineStart(offset))));
    }

    void close() {
        marks.values().forEach(Mark::close);
    }

    private void go(int number, String unset) {
        tvx.cursor.moveTo(get(number)
                .orElseThrow(
                        () -> new EditorException(marks.containsKey(slot(number)) ? "Line no longer there" : unset)));
    }

    private Slot slot(int number) {
        return new Slot(tvx.cursor.buffer().id(), number);
    }

    private static int checked(long number) {
        if (number < 0 || number >= JUMP) {
            throw new EditorException("Locations are numbered from 0 to 9");
        }
        return (int) number;
    }
}
