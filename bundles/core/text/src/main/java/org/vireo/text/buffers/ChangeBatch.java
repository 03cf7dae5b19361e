package org.vireo.text.buffers;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Edits;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.text.buffers.anchor.BufferAnchors;
import org.vireo.text.buffers.anchor.LineMarks;
import org.vireo.text.buffers.anchor.Newlines;

/**
 * Merges replacements into large changes, but ends one at each mark and anchor, so that those move as they would singly.
 */
final class ChangeBatch implements Buffer.Batch {
    /** Edits further apart than this are taken singly, so that the text between them is shared and not copied. */
    private static final int WIDEST_COPIED_GAP = 2048;

    private final Buffer buffer;
    private final Text original;
    private final LineMarks marks;
    private final BufferAnchors anchors;
    private final Supplier<TextBuilder> builders;
    /** The first marked line that the pending change could touch, and the first end of an anchor. */
    private long nextMarked;

    private long nextAnchored;
    private @Nullable TextBuilder pending;
    private boolean pendingBreaksLines;
    private long pendingFrom;
    private long pendingTo;
    private long growth;

    ChangeBatch(Buffer buffer, LineMarks marks, BufferAnchors anchors, Supplier<TextBuilder> builders) {
        this.buffer = buffer;
        this.original = buffer.text();
        this.marks = marks;
        this.anchors = anchors;
        this.builders = builders;
    }

    @Override
    public void replace(long from, long to, Text replacement) {
        if (from < pendingTo) {
            throw new IllegalArgumentException("Replacements must ascend");
        }
        if (pending != null && (nextAnchored <= to || wouldSwallowMark(to, replacement))) {
            close();
        }
        if (pending == null) {
            pending = builders.get();
            pendingBreaksLines = false;
            pendingFrom = from;
            pendingTo = from;
            nextMarked = inOriginal(marks.firstLineFrom(buffer.text().lineStart(from + growth)));
            nextAnchored = inOriginal(anchors.firstEdgeFrom(from + growth));
        }
        pending.append(original.slice(pendingTo, from)).append(replacement);
        pendingBreaksLines = pendingBreaksLines || Newlines.hasNewline(replacement);
        pendingTo = to;
    }

    @Override
    public void replace(Edits edits) {
        int last = edits.count() - 1;
        for (int edit = 0; edit <= last; edit++) {
            replace(edits.from(edit), edits.to(edit), edits.replacement(edit, edit));
            boolean dense = edits.to(last) - edits.to(edit) < (long) WIDEST_COPIED_GAP * (last - edit);
            if (dense && Math.min(nextMarked, nextAnchored) > edits.to(last)) {
                replace(edits.from(edit + 1), edits.to(last), edits.replacement(edit + 1, last));
                return;
            }
        }
    }

    @Override
    public void close() {
        if (pending != null) {
            Text replacement = pending.build();
            pending = null;
            buffer.replace(pendingFrom + growth, pendingTo + growth, replacement);
            growth += replacement.length() - (pendingTo - pendingFrom);
        }
    }

    private boolean wouldSwallowMark(long to, Text replacement) {
        return nextMarked <= to
                && (pendingBreaksLines || original.lineEnd(pendingFrom) < to || Newlines.hasNewline(replacement));
    }

    private long inOriginal(long offset) {
        return offset == Long.MAX_VALUE ? offset : offset - growth;
    }
}
