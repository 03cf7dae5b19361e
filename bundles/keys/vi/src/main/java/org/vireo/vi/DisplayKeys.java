package org.vireo.vi;

import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Lines;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.core.VirtualEdit;
import org.vireo.vi.motion.Motion;
import org.vireo.vi.motion.Move;
import org.vireo.vi.motion.RenderedMotions;
import org.vireo.vi.motion.Target;

/** What the display mode has to say about keys and the cursor. */
final class DisplayKeys {
    private DisplayKeys() {}

    /** Runs a command whose meaning depends on the display mode, and returns whether it was one. */
    static boolean run(Request request, String name) {
        if (offer(request, name)) {
            return true;
        }
        if (!request.vi().window().viewport().isRendered()) {
            return false;
        }
        Optional<Motion> motion = RenderedMotions.named(name);
        motion.ifPresent(found -> move(request, found));
        return motion.isPresent() || RenderedScrolling.run(request, name);
    }

    /** Brings the cursor to where it may rest after a command. */
    static void settle(Vi vi) {
        VirtualEdit virtual = vi.virtual();
        if (virtual.isOn()) {
            vi.window().setVirtualColumns(virtual.extra());
            return;
        }
        if (vi.window().virtualColumns().isPresent()) {
            vi.moveKeepingGoal(vi.cursor());
        }
        long settled = Lines.onCharacter(vi.text(), vi.cursor());
        if (vi.window().selection().isPresent() || settled == vi.cursor() || virtual.passesLineEnd()) {
            return;
        }
        // On a rendered page, a newline may be the blank between two words.
        Viewport view = vi.window().viewport();
        if (!view.isRendered() || !RenderedMotions.isVisible(view, vi.cursor())) {
            vi.moveKeepingGoal(settled);
        }
    }

    /** The layout gets the first key. It finds a second one waiting, should it want that too. */
    private static boolean offer(Request request, String name) {
        Vi vi = request.vi();
        int first = name.codePointAt(0);
        boolean pair = name.length() > Character.charCount(first);
        // A layout is not told of a register, and dot repeats only what vi did itself.
        boolean kept = request.register() != Registers.UNNAMED || request.isRepeated() || first == Keys.ACTION;
        if (kept || (pair && vi.settings().get(OptionKeys.DISPLAY).equals("normal"))) {
            return false;
        }
        if (pair) {
            vi.keyboard().unread(name.codePointAt(Character.charCount(first)));
        }
        boolean taken = vi.window().viewport().runKey(first, request.hasCount() ? request.count() : 0);
        if (pair && !taken) {
            vi.keyboard().nextUnmapped();
        }
        return taken;
    }

    /** Moves the cursor by a motion, in any display mode. */
    static void move(Request request, Motion motion) {
        Vi vi = request.vi();
        Buffer buffer = vi.buffer();
        Target target = motion.from(Move.fromCursor(request, "")).orElseThrow(EditorException::silent);
        if (target.is(Target.Trait.JUMP) && buffer.equals(vi.buffer())) {
            vi.window().noteJump();
        }
        vi.moveTo(target.offset());
        if (target.is(Target.Trait.BY_COLUMN)) {
            vi.virtual().moveTo(target.offset(), target.goal().orElseThrow());
        }
        // Where the cursor can go anywhere, up and down keep the column that $ has reached.
        if (target.goal().orElse(0) != Window.LINE_END
                || vi.window().selection().isPresent()
                || !vi.virtual().has("all")) {
            target.goal().ifPresent(vi.window()::setGoalColumn);
        }
        Vi.require(!target.is(Target.Trait.FELL_SHORT));
    }
}
