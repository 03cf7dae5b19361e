package org.vireo.diff;

import java.util.List;
import java.util.stream.Collectors;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** {@code :diffget} and {@code :diffput}: makes some lines of one side as they are on another. */
final class Transfer {
    private final ExCall call;
    private final List<Buffer> buffers;
    private final Comparison comparison;
    private final int here;

    /** The rows of a hunk from one up to another. */
    private record Rows(Hunk hunk, long from, long to) {
        Span bytes(int side, Text text) {
            return new Span(start(side, text, from), start(side, text, to));
        }

        private long start(int side, Text text, long row) {
            return text.startOfLine(hunk.from(side) + Math.min(row, hunk.length(side)) + 1);
        }
    }

    Transfer(ExCall call) {
        this.call = call;
        Group group = call.get(Diffs.class).require(call.window());
        buffers = group.live().buffers();
        comparison = group.live().exact();
        here = group.sideOf(call.window());
    }

    void get() {
        long line = call.buffer().text().lineOf(call.window().cursor());
        List<Rows> copied = copy(partner(false), here);
        if (copied.stream().map(Rows::hunk).anyMatch(hunk -> hunk.from(here) < line && line <= hunk.to(here))) {
            call.goToLineAt(call.buffer().text().startOfLine(line));
        }
    }

    void put() {
        copy(here, partner(true));
    }

    private List<Rows> copy(int source, int target) {
        List<Rows> chosen = call.addresses() > 0 ? inRange(Math.max(0, call.first() - 1), call.last()) : atCursor();
        if (chosen.isEmpty()) {
            throw new EditorException("There is no difference here");
        }
        buffers.get(target).requireModifiable();
        Text sourceText = comparison.texts().get(source);
        Text targetText = comparison.texts().get(target);
        try (Buffer.Batch batch = buffers.get(target).batch()) {
            for (Rows rows : chosen) {
                call.editor().cancellation().check();
                Span from = rows.bytes(source, sourceText);
                Span to = rows.bytes(target, targetText);
                Text lines = sourceText.slice(from.from(), from.to());
                // Among three or more, a hunk need not differ between these two.
                if (!lines.isSameAs(targetText.slice(to.from(), to.to()))) {
                    batch.replace(to.from(), to.to(), lines);
                }
            }
        }
        return chosen;
    }

    /** The hunk that the cursor is in or just below; from the last line, also one that is below that. */
    private List<Rows> atCursor() {
        Text text = call.buffer().text();
        long line = text.lineOf(call.window().cursor()) - 1;
        int count = comparison.hunksUpTo(here, line);
        boolean near = count > 0 && comparison.hunks().get(count - 1).to(here) >= line;
        int index = near ? count - 1 : count;
        if (!near && (index == comparison.hunks().size() || line + 1 < text.lineCount())) {
            return List.of();
        }
        return List.of(new Rows(comparison.hunks().get(index), 0, Long.MAX_VALUE));
    }

    /** Filler counts if the range has the lines on both sides of it, or reaches that end of the buffer. */
    private List<Rows> inRange(long from, long to) {
        long low = from == 0 ? -1 : from;
        long high = to >= call.buffer().text().lineCount() ? Long.MAX_VALUE : to;
        return comparison.hunks().stream()
                .filter(hunk -> hunk.to(here) > low && hunk.from(here) < high)
                .map(hunk -> new Rows(
                        hunk,
                        Math.max(0, from - hunk.from(here)),
                        to >= hunk.to(here) ? Long.MAX_VALUE : to - hunk.from(here)))
                .toList();
    }

    /** The other buffer: by number, by name, by a part of its name, or as the only one there is. */
    private int partner(boolean toChange) {
        String wanted = call.argument();
        List<Buffer> others =
                buffers.stream().filter(buffer -> !buffer.equals(call.buffer())).toList();
        if (wanted.isEmpty()) {
            List<Buffer> able = others.stream()
                    .filter(buffer ->
                            others.size() == 1 || !toChange || buffer.settings().get(OptionKeys.MODIFIABLE))
                    .toList();
            if (able.size() != 1) {
                throw new EditorException("Say which buffer: "
                        + others.stream()
                                .map(buffer -> buffer.id() + " " + buffer.name())
                                .collect(Collectors.joining(", ")));
            }
            return buffers.indexOf(able.get(0));
        }
        List<Buffer> found = call.get(Buffers.class)
                .named(wanted)
                .map(named -> others.stream().filter(named::equals).toList())
                .orElseGet(() -> others.stream()
                        .filter(buffer ->
                                !wanted.matches("\\d") && buffer.name().contains(wanted))
                        .toList());
        if (found.size() != 1) {
            throw new EditorException(
                    (found.isEmpty() ? "No other buffer" : "More than one buffer") + " in this diff matches " + wanted);
        }
        return buffers.indexOf(found.get(0));
    }
}
