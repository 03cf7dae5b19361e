package org.vireo.script.js.graal;

import java.util.Arrays;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Replaces whole lines, touching only those that differ: marks stay put, and the same text is no change. */
final class LineRewrite {
    private LineRewrite() {}

    static void apply(Buffer buffer, Span lines, Text wanted) {
        Text present = buffer.text().slice(lines.from(), lines.to());
        long shorter = Math.min(present.length(), wanted.length());
        long head = 0;
        while (head < shorter && present.byteAt(head) == wanted.byteAt(head)) {
            head++;
        }
        head = wanted.lineStart(head);
        long tail = commonTail(present, wanted, shorter - head);
        Text removed = present.slice(head, present.length() - tail);
        Text inserted = wanted.slice(head, wanted.length() - tail);
        long at = lines.from() + head;
        if (removed.isEmpty() && inserted.isEmpty()) {
            return;
        }
        if (removed.lineCount() == inserted.lineCount()) {
            replaceEach(buffer, at, removed, inserted);
        } else {
            buffer.replace(at, at + removed.length(), inserted);
        }
    }

    /** How many bytes of whole lines, up to a limit, two texts both end with. */
    private static long commonTail(Text one, Text other, long most) {
        long whole = 0;
        for (long tail = 1; tail <= most && fromEnd(one, tail) == fromEnd(other, tail); tail++) {
            if (fromEnd(one, tail + 1) == '\n' && fromEnd(other, tail + 1) == '\n') {
                whole = tail;
            }
        }
        return whole;
    }

    private static int fromEnd(Text text, long distance) {
        return text.byteAt(text.length() - distance);
    }

    private static void replaceEach(Buffer buffer, long at, Text removed, Text inserted) {
        try (Buffer.Batch batch = buffer.batch()) {
            for (long old = 0, fresh = 0; old < removed.length(); ) {
                long oldEnd = removed.lineEnd(old);
                long freshEnd = inserted.lineEnd(fresh);
                if (oldEnd - old != freshEnd - fresh
                        || !Arrays.equals(removed.bytes(old, oldEnd), inserted.bytes(fresh, freshEnd))) {
                    batch.replace(at + old, at + oldEnd, inserted.slice(fresh, freshEnd));
                }
                old = oldEnd + 1;
                fresh = freshEnd + 1;
            }
        }
    }
}
