package org.vireo.keys.lv;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/**
 * Sets paragraphs between columns. Unlike {@code gq} it can justify, and it minds neither comments nor
 * options. Only the gaps between words are replaced, so a paragraph may be of any size.
 *
 * @param first the indent of a paragraph's first line
 * @param left the indent of its other lines
 * @param right how many columns a line may take, with its indent
 */
record Margins(int first, int left, int right) {
    Margins {
        if (Math.min(first, left) < 0 || Math.max(first, left) >= right) {
            throw new EditorException("Both indents must be less than the right margin");
        }
    }

    /** Refills some lines as one paragraph. Justifying widens the gaps of every line but the last. */
    void fill(Buffer buffer, Span lines, boolean justify, Cancellation cancellation) {
        Text text = buffer.text();
        try (Buffer.Batch batch = buffer.batch()) {
            List<Span> gaps = new ArrayList<>();
            long column = -1;
            for (long at = lines.from(); at < lines.to(); ) {
                cancellation.check(at - lines.from(), lines.to() - lines.from());
                long start = at;
                while (start < lines.to() && isGap(text, start)) {
                    start++;
                }
                Span gap = new Span(at, start);
                long width = 0;
                for (at = start; at < lines.to() && !isGap(text, at); at = Chars.next(text, at)) {
                    width += Glyphs.width(Chars.at(text, at));
                }
                if (at == start) {
                    spread(batch, text, gaps, 0);
                    set(batch, text, gap, "\n");
                } else if (column < 0) {
                    set(batch, text, gap, " ".repeat(first));
                    column = first + width;
                } else if (column + 1 + width > right) {
                    spread(batch, text, gaps, justify ? (int) Math.max(0, right - column) : 0);
                    set(batch, text, gap, "\n" + " ".repeat(left));
                    column = left + width;
                } else {
                    gaps.add(gap);
                    column += 1 + width;
                }
            }
        }
    }

    /** Gives each gap of a finished line one space and its share of some more, and forgets them. */
    private static void spread(Buffer.Batch batch, Text text, List<Span> gaps, int spare) {
        for (int index = 0; index < gaps.size(); index++) {
            int share = spare / gaps.size() + (index < spare % gaps.size() ? 1 : 0);
            set(batch, text, gaps.get(index), " ".repeat(1 + share));
        }
        gaps.clear();
    }

    private static void set(Buffer.Batch batch, Text text, Span gap, String blanks) {
        Text wanted = Text.of(blanks);
        if (!text.slice(gap.from(), gap.to()).isSameAs(wanted)) {
            batch.replace(gap.from(), gap.to(), wanted);
        }
    }

    private static boolean isGap(Text text, long at) {
        return text.byteAt(at) == '\n' || Chars.isBlank(text.byteAt(at));
    }
}
