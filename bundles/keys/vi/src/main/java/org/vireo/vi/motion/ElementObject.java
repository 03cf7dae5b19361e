package org.vireo.vi.motion;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;

/** {@code it} and {@code at}: an XML or HTML element. Tags that are never closed are passed over. */
final class ElementObject {
    /** How far either way an element may reach. */
    private static final int REACH = 1 << 20;

    private static final Pattern TAG = Pattern.compile("<(/?)([^\\s<>/!?]++)[^<>]*+(?<!/)>");

    private ElementObject() {}

    private record Opening(String name, long start, long end) {}

    static Optional<Bounds> find(Move move, boolean around) {
        Text text = move.text();
        long anchor = move.selection().map(Selection::anchor).orElse(move.at());
        long first =
                anchor == move.at() ? Math.max(anchor, Lines.indentEnd(text, anchor)) : Math.min(anchor, move.at());
        long last = Math.max(first, Math.max(anchor, move.at()));
        long base = Math.max(0, first - REACH);
        // Latin-1 keeps indexes and byte offsets in step.
        Matcher tags = TAG.matcher(new String(text.bytes(base, Math.min(text.length(), last + REACH)), ISO_8859_1));
        Deque<Opening> open = new ArrayDeque<>();
        long left = move.count();
        while (tags.find()) {
            String name = tags.group(2).toLowerCase(Locale.ROOT);
            if (tags.group(1).isEmpty()) {
                open.push(new Opening(name, base + tags.start(), base + tags.end()));
            } else if (open.stream().anyMatch(tag -> tag.name().equals(name))) {
                Opening opening = open.pop();
                while (!opening.name().equals(name)) {
                    opening = open.pop();
                }
                Span whole = new Span(opening.start(), base + tags.end());
                Span inner = new Span(opening.end(), base + tags.start());
                Span selected = new Span(first, last + 1);
                if (whole.contains(first)
                        && whole.contains(last)
                        && (first == last || !whole.equals(selected))
                        && --left == 0) {
                    Span chosen = around || (first < last && inner.equals(selected)) ? whole : inner;
                    return Bounds.exactly(chosen.from(), chosen.to());
                }
            }
        }
        return Optional.empty();
    }
}
