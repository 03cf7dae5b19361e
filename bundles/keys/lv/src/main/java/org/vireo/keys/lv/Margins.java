package org.vireo.keys.lv;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;

/**
 * Sets paragraphs between columns. Unlike {@code gq} it can justify, and it minds neither comments nor
 * options. No more than a line's words are held at once, so a paragraph may be of any size.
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

    /** Appends some lines, refilled as one paragraph. Justifying widens the gaps of every line but the last. */
    void fill(Text lines, boolean justify, TextBuilder out, Cancellation cancellation) {
        List<Text> words = new ArrayList<>();
        int indent = first;
        long column = 0;
        for (long at = skipGap(lines, 0); at < lines.length(); at = skipGap(lines, at)) {
            cancellation.check(at, lines.length());
            long start = at;
            long width = 0;
            for (; !isGap(lines, at); at = Chars.next(lines, at)) {
                width += Glyphs.width(lines, at);
            }
            if (!words.isEmpty() && column + 1 + width > right) {
                appendLine(out, indent, words, justify ? (int) Math.max(0, right - column) : 0);
                words.clear();
                indent = left;
            }
            column = (words.isEmpty() ? indent : column + 1) + width;
            words.add(lines.slice(start, at));
        }
        appendLine(out, indent, words, 0);
    }

    /** Each gap gets one space, and its share of the spare ones. */
    private static void appendLine(TextBuilder out, int indent, List<Text> words, int spare) {
        int gaps = words.size() - 1;
        out.append(" ".repeat(indent));
        for (int index = 0; index < gaps; index++) {
            out.append(words.get(index)).append(" ".repeat(1 + spare / gaps + (index < spare % gaps ? 1 : 0)));
        }
        out.append(words.get(gaps)).append(Text.NEWLINE);
    }

    private static long skipGap(Text text, long from) {
        long at = from;
        while (at < text.length() && isGap(text, at)) {
            at++;
        }
        return at;
    }

    private static boolean isGap(Text text, long at) {
        return text.byteAt(at) == '\n' || Chars.isBlank(text.byteAt(at));
    }
}
