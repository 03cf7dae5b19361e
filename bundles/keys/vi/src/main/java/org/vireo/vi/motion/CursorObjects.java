package org.vireo.vi.motion;

import java.util.Optional;
import org.vireo.api.edit.ObjectFinder;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** Lends the text objects to other bundles. */
public record CursorObjects(Vi vi) implements ObjectFinder {
    private static final int REACH = 1 << 16;

    @Override
    public Optional<Span> atCursor(String name, long count) {
        Text whole = vi.text();
        long from = Math.max(0, vi.cursor() - REACH);
        Text near = whole.slice(from, Math.min(whole.length(), vi.cursor() + REACH));
        Move move = new Move(new Request(vi, false), near, vi.cursor() - from, "y", count);
        // With no pair of brackets or quotes around the cursor, vi takes the next. Just after the cursor will do here.
        return TextObjects.find(move, name.charAt(0) == 'a', name.codePointAt(1))
                .map(bounds -> spanOf(near, bounds))
                .filter(span -> span.from() <= move.at() + 2)
                .map(span -> new Span(from + span.from(), from + span.to()));
    }

    private static Span spanOf(Text text, Bounds bounds) {
        long first = Math.min(bounds.start(), bounds.end().offset());
        long last = Math.max(bounds.start(), bounds.end().offset());
        return switch (bounds.end().kind()) {
            case LINES -> new Span(text.lineStart(first), Lines.next(text, last));
            case INCLUSIVE -> new Span(first, Chars.next(text, last));
            case EXCLUSIVE -> new Span(first, last);
        };
    }
}
