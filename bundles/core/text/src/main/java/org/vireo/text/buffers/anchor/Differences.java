package org.vireo.text.buffers.anchor;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Gravity;
import org.vireo.api.text.Change;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/**
 * Narrows a change to what differs between its old text and its new, so that a line which is rewritten, as by a
 * formatter or the undoing of {@code :%s}, keeps the anchors on its unaltered parts.
 */
final class Differences {
    private static final int RUN = 1 << 12;

    private final Change change;
    private final Text before;
    private final Text now;
    private @Nullable Difference whole;

    /** The old text from one offset to another became the new text between two others. */
    record Difference(long from, long to, long newFrom, long newTo) {}

    Differences(Change change, Text before, Text now) {
        this.change = change;
        this.before = before;
        this.now = now;
    }

    /** Where a span is now. Empty if its text is gone. */
    Optional<Span> map(Span span, Gravity start, Gravity end) {
        Difference first = around(span.from());
        Difference last = span.isEmpty() ? first : around(span.to() - 1);
        boolean covered = first.from() <= span.from() && span.from() < first.to() && span.to() <= first.to();
        boolean holdsOn = start == Gravity.LEFT && span.from() == first.from() && !takesLine(first);
        if (covered && !holdsOn) {
            return Optional.empty();
        }
        long from = map(span.from(), first, start, span.isEmpty() ? start : Gravity.RIGHT);
        long to = map(span.to(), last, end, span.isEmpty() ? end : Gravity.LEFT);
        if (!span.isEmpty() && first.from() < first.to()) {
            // What replaces the start or the end of a range belongs to the range.
            from = span.from() == first.from() ? first.newFrom() : from;
            to = span.to() == last.to() && last.from() < last.to() ? last.newTo() : to;
        }
        return Optional.of(new Span(from, Math.max(from, to)));
    }

    private static long map(long offset, Difference difference, Gravity gravity, Gravity ifRemoved) {
        if (offset < difference.from()) {
            return offset + difference.newFrom() - difference.from();
        }
        if (offset > difference.to() || (offset == difference.to() && difference.from() < offset)) {
            return offset + difference.newTo() - difference.to();
        }
        Gravity side = offset == difference.from() ? gravity : ifRemoved;
        return side == Gravity.LEFT ? difference.newFrom() : difference.newTo();
    }

    private boolean takesLine(Difference difference) {
        return before.byteAt(difference.from() - 1) == '\n'
                && before.lineEnd(difference.from()) < difference.to()
                && difference.newFrom() == difference.newTo();
    }

    /** If as many lines came as went, each old one is compared with the new one in its place. */
    private Difference around(long offset) {
        if (whole == null) {
            whole = narrowed(new Difference(change.at(), change.oldEnd(), change.at(), change.newEnd()));
        }
        Difference all = whole;
        if (offset < all.from() || offset >= all.to() || !Newlines.hasNewline(change.inserted())) {
            return all;
        }
        Text removed = before.slice(all.from(), all.to());
        Text inserted = now.slice(all.newFrom(), all.newTo());
        if (removed.lineCount() == 0 || removed.lineCount() != inserted.lineCount()) {
            return all;
        }
        long line = removed.lineOf(offset - all.from());
        long from = removed.startOfLine(line);
        long newFrom = inserted.startOfLine(line);
        return narrowed(new Difference(
                all.from() + from,
                all.from() + removed.lineEnd(from),
                all.newFrom() + newFrom,
                all.newFrom() + inserted.lineEnd(newFrom)));
    }

    private Difference narrowed(Difference wide) {
        long most = Math.min(wide.to() - wide.from(), wide.newTo() - wide.newFrom());
        long head = sameAhead(wide.from(), wide.newFrom(), most);
        while (head > 0 && continuesCharacter(wide.from() + head)) {
            head--;
        }
        long tail = sameBehind(wide.to(), wide.newTo(), most - head);
        while (tail > 0 && continuesCharacter(wide.to() - tail)) {
            tail--;
        }
        return new Difference(wide.from() + head, wide.to() - tail, wide.newFrom() + head, wide.newTo() - tail);
    }

    private long sameAhead(long from, long newFrom, long most) {
        for (long same = 0; same < most; same += RUN) {
            long end = Math.min(most, same + RUN);
            int at = Arrays.mismatch(before.bytes(from + same, from + end), now.bytes(newFrom + same, newFrom + end));
            if (at >= 0) {
                return same + at;
            }
        }
        return most;
    }

    private long sameBehind(long to, long newTo, long most) {
        long same = 0;
        while (same + RUN <= most && sameAhead(to - same - RUN, newTo - same - RUN, RUN) == RUN) {
            same += RUN;
        }
        while (same < most && before.byteAt(to - same - 1) == now.byteAt(newTo - same - 1)) {
            same++;
        }
        return same;
    }

    private boolean continuesCharacter(long offset) {
        return (before.byteAt(offset) & 0xC0) == 0x80;
    }
}
