package org.vireo.buffers;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;

/** Merges replacements into large changes, but ends one at each marked line, so that marks move as they would singly. */
final class ChangeBatch implements Buffer.Batch {
    private final Buffer buffer;
    private final Text original;
    private final long[] markedLines;
    private final Supplier<TextBuilder> builders;
    private int nextMarked;
    private @Nullable TextBuilder pending;
    private boolean pendingBreaksLines;
    private long pendingFrom;
    private long pendingTo;
    private long growth;

    ChangeBatch(Buffer buffer, long[] markedLines, Supplier<TextBuilder> builders) {
        this.buffer = buffer;
        this.original = buffer.text();
        this.markedLines = markedLines;
        this.builders = builders;
    }

    @Override
    public void replace(long from, long to, Text replacement) {
        if (from < pendingTo) {
            throw new IllegalArgumentException("Replacements must ascend");
        }
        if (pending != null && wouldSwallowMark(to, replacement)) {
            close();
        }
        if (pending == null) {
            pending = builders.get();
            pendingBreaksLines = false;
            pendingFrom = from;
            pendingTo = from;
            while (nextMarked < markedLines.length && original.lineEnd(markedLines[nextMarked]) < from) {
                nextMarked++;
            }
        }
        pending.append(original.slice(pendingTo, from)).append(replacement);
        pendingBreaksLines = pendingBreaksLines || MarkTable.hasNewline(replacement);
        pendingTo = to;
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
        if (nextMarked == markedLines.length || markedLines[nextMarked] > to) {
            return false;
        }
        return pendingBreaksLines || original.lineEnd(pendingFrom) < to || MarkTable.hasNewline(replacement);
    }
}
