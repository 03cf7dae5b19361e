package org.vireo.workbench.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Mark;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;

/** The places that a window has jumped from, one to a line, oldest first. */
final class JumpList {
    private static final int MOST = 100;

    private final List<Jump> jumps = new ArrayList<>();
    private int index;
    private boolean following;

    private record Jump(Buffer buffer, Mark mark) {}

    void add(Buffer buffer, long offset) {
        if (following) {
            return;
        }
        Text text = buffer.text();
        long start = text.lineStart(offset);
        long end = text.lineEnd(offset);
        for (int at = jumps.size() - 1; at >= 0; at--) {
            Jump old = jumps.get(at);
            boolean sameLine = old.buffer().equals(buffer)
                    && new Span(start, end + 1).contains(old.mark().offset());
            if (sameLine || (at == 0 && jumps.size() >= MOST)) {
                jumps.remove(at).mark().close();
            }
        }
        jumps.add(new Jump(buffer, buffer.marks().track(offset)));
        index = jumps.size();
    }

    boolean isAtEnd() {
        return index == jumps.size();
    }

    boolean follow(long steps, Buffer here, long cursor, List<Buffer> living, BiConsumer<Buffer, Long> go) {
        if (isAtEnd() && steps < 0 && index + steps >= 0) {
            jumps.add(new Jump(here, here.marks().track(cursor)));
        }
        long target = index + steps;
        if (target < 0 || target >= jumps.size()) {
            return false;
        }
        Jump jump = jumps.get((int) target);
        following = true;
        try {
            if (living.contains(jump.buffer())) {
                go.accept(jump.buffer(), jump.mark().offset());
            }
            index = (int) target;
        } finally {
            following = false;
        }
        return true;
    }

    /** The places that are in some buffers. */
    Window.Jumps among(List<Buffer> living) {
        List<Window.Jumps.Place> places = new ArrayList<>();
        int before = 0;
        for (int at = 0; at < jumps.size(); at++) {
            Jump jump = jumps.get(at);
            if (living.contains(jump.buffer())) {
                places.add(new Window.Jumps.Place(jump.buffer(), jump.mark().offset()));
                before += at < index ? 1 : 0;
            }
        }
        return new Window.Jumps(places, before);
    }

    void copy(JumpList model) {
        for (Jump jump : model.jumps) {
            jumps.add(new Jump(
                    jump.buffer(), jump.buffer().marks().track(jump.mark().offset())));
        }
        index = model.index;
    }

    void clear() {
        jumps.forEach(jump -> jump.mark().close());
        jumps.clear();
        index = 0;
    }
}
