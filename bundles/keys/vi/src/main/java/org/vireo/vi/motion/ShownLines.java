package org.vireo.vi.motion;

import java.util.Optional;
import org.vireo.api.buffer.Shape;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Viewport;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Vi;

/** The lines of the current window as the user counts them: a closed fold is one. */
public record ShownLines(Vi vi) {
    public long start(long offset) {
        Optional<Span> fold = vi.window().viewport().foldAt(offset);
        return fold.isPresent() ? fold.get().from() : vi.text().lineStart(offset);
    }

    /** Where the next one starts; the text's length after the last. */
    public long next(long offset) {
        Optional<Span> fold = vi.window().viewport().foldAt(offset);
        return fold.isPresent() ? fold.get().to() : Lines.next(vi.text(), offset);
    }

    public boolean isLast(long offset) {
        return next(offset) == vi.text().length();
    }

    /** The start of the one so many below (or above, if negative), stopping at the first and the last. */
    public long move(long offset, long count) {
        if (vi.get(Decorations.class).isEmpty()) {
            return Lines.move(vi.text(), offset, count);
        }
        long line = start(offset);
        for (long step = 0; step < Math.abs(count) && (count > 0 ? !isLast(line) : line > 0); step++) {
            vi.checkInterrupt();
            line = count > 0 ? next(line) : start(line - 1);
        }
        return line;
    }

    /** What an operator takes: if either end of a region is in a closed fold, whole lines with all of that. */
    public Region widen(Region region) {
        Viewport view = vi.window().viewport();
        long last = Math.max(region.lines().from(), region.lines().to() - 1);
        if (view.foldAt(region.start()).isEmpty() && view.foldAt(last).isEmpty()) {
            return region;
        }
        long start = view.foldAt(region.start()).map(Span::from).orElse(region.start());
        long end = next(last) - 1;
        if (region.block() != null) {
            return region;
        }
        boolean whole = region.shape() == Shape.LINES
                || (start == start(start) && view.foldAt(last).isPresent());
        return whole
                ? Region.ofLines(vi.text(), start, end)
                : Region.ofCharacters(
                        vi.text(), start, view.foldAt(last).isPresent() ? end : region.end(), end, region.far());
    }
}
