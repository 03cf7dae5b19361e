package org.vireo.vi;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.vireo.api.buffer.Mark;
import org.vireo.api.core.EditorException;
import org.vireo.api.script.CommandCall;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** The keys that move through a buffer's history. */
final class Undoing {
    private Undoing() {}

    static void addTo(BiConsumer<String, Consumer<Request>> add) {
        Map.of("u", Commands.UNDO, "<C-R>", Commands.REDO, "g-", Commands.EARLIER, "g+", Commands.LATER)
                .forEach((keys, command) -> add.accept(
                        keys, request -> asJump(request.vi(), command.with(Long.toString(request.count())))));
        add.accept(
                "U",
                request -> request.vi()
                        .moveTo(request.vi().buffer().history().restoreLine().orElseThrow(EditorException::silent)));
    }

    /** An undo is a jump, but only if there was something to undo, which is known only afterwards. */
    private static void asJump(Vi vi, CommandCall command) {
        Text before = vi.text();
        Span line = new Span(before.lineStart(vi.cursor()), before.lineEnd(vi.cursor()));
        long from = vi.cursor();
        try (Mark origin = vi.buffer().marks().track(vi.cursor())) {
            vi.run(command);
            if (!before.equals(vi.text()) && !origin.isDeleted()) {
                long cursor = vi.cursor();
                Text after = vi.text();
                long now = after.lineStart(origin.offset());
                // Where a join is taken back, the jump is from the first of its lines, even if that is empty.
                boolean split = vi.buffer().marks().get('[').orElse(-1) == line.from()
                        && now > line.from()
                        && after.lineEnd(now) - now < line.to() - line.from();
                vi.moveTo(split ? Math.min(from, after.lineEnd(line.from())) : origin.offset());
                vi.window().noteJump();
                vi.moveTo(cursor);
            }
        }
    }
}
