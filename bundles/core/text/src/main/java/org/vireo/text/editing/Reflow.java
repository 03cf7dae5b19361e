package org.vireo.text.editing;

import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.edit.Editing.LineBreak;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.text.Utf8;
import org.vireo.text.editing.Comments.Leader;

/** Refills paragraphs: joins the lines of each, without their leaders, and breaks the result. */
final class Reflow {
    private final Editor editor;
    private final Buffer buffer;
    private final Settings settings;
    private final Text text;
    private final Comments comments;
    private final LineBreaker breaker;
    private final Blanks blanks;

    /** An offset to follow, in the text as it was; and where it is afterwards. */
    private final long followed;

    private long arrived;

    Reflow(Editor editor, Buffer buffer, Comments comments, long width, long followed) {
        this.editor = editor;
        this.buffer = buffer;
        this.comments = comments;
        this.followed = followed;
        arrived = followed;
        settings = buffer.settings();
        text = buffer.text();
        breaker = new LineBreaker(editor, settings, comments, width);
        blanks = Blanks.of(settings);
    }

    /** Returns the start of the last line of the result. */
    long apply(Span lines) {
        long line = text.lineStart(lines.from());
        long growth = 0;
        try (Buffer.Batch batch = buffer.batch()) {
            for (long end; line < lines.to(); line = end) {
                end = paragraphEnd(line, lines.to());
                Text filled = isProse(line) ? fill(line, end, growth) : text.slice(line, end);
                if (!filled.isSameAs(text.slice(line, end))) {
                    batch.replace(line, end, filled);
                }
                growth += filled.length() - (end - line);
                arrived = followed >= end ? followed + growth : arrived;
            }
        }
        return buffer.text().lineStart(Math.max(0, line - 1 + growth));
    }

    /** Where the followed offset's character now is. */
    long arrived() {
        return arrived;
    }

    /** The lines of the paragraph at an offset. */
    Span paragraphAt(long offset) {
        long first = text.lineStart(offset);
        while (first > 0 && paragraphEnd(Lines.previous(text, first), first + 1) > first) {
            first = Lines.previous(text, first);
        }
        long end = paragraphEnd(first, text.length());
        // Going up compares neighbours, and going down compares with the first line.
        while (end <= offset && end < text.length()) {
            first = end;
            end = paragraphEnd(first, text.length());
        }
        return new Span(first, end);
    }

    private long paragraphEnd(long start, long limit) {
        editor.cancellation().check();
        long end = Lines.next(text, start);
        if (!isProse(start)) {
            return end;
        }
        String first = head(start);
        Leader own = comments.leaderOf(first, false);
        for (; end < limit && isProse(end) && isUnfinished(end - 1); end = Lines.next(text, end)) {
            editor.cancellation().check();
            String next = head(end);
            if (breaker.listIndent(next) > 0
                    || !Comments.goTogether(first, own, next, comments.leaderOf(next, false))) {
                break;
            }
        }
        return end;
    }

    /** Whether a line can be part of a paragraph. */
    private boolean isProse(long line) {
        String head = head(line);
        Leader leader = comments.leaderOf(head, false);
        return Blanks.skip(head, leader.end()) < head.length()
                && !leader.mark().is('e')
                && !editor.get(Boundaries.class).isParagraphBreak(text, line, settings);
    }

    /** Under the letter {@code w}, only a blank at its end says that a line goes on. */
    private boolean isUnfinished(long newline) {
        return !has("w") || Chars.isBlank(text.byteAt(newline - 1));
    }

    private Text fill(long start, long end, long growth) {
        TextBuilder joined =
                editor.get(Buffers.class).newText().append(blanks.withIndent("", blanks.indentOf(head(start))));
        long inJoined = -1;
        for (long line = start; line < end; line = Lines.next(text, line)) {
            String head = head(line);
            String leader = head.substring(
                    0, line == start ? 0 : comments.leaderOf(head, false).end());
            long from = Chars.skipBlanks(text, line + Utf8.encode(leader).length);
            if (line > start) {
                joined.append(
                        " ".repeat(LineEditing.gapBetween(text, Lines.previous(text, line), line - 1, from, settings)));
            }
            if (followed >= line && followed < Lines.next(text, line)) {
                inJoined = line == start && followed < from
                        ? Math.min(followed - line, joined.length())
                        : joined.length() + Math.max(0, followed - from);
            }
            joined.append(text.slice(from, text.lineEnd(line)));
        }
        return broken(joined.append("\n").build(), secondIndent(start), inJoined, start + growth);
    }

    private Text broken(Text joined, long secondIndent, long inJoined, long offset) {
        TextBuilder rows = editor.get(Buffers.class).newText();
        long copied = 0;
        arrived = inJoined < 0 ? arrived : offset + inJoined;
        for (LineBreak each :
                breaker.breaks(joined, 0, Chars.skipBlanksBack(joined, joined.length() - 1), secondIndent)) {
            rows.append(joined.slice(copied, each.gap().from())).append("\n" + each.lineStart());
            copied = each.gap().to();
            if (inJoined >= copied || inJoined > each.gap().from()) {
                arrived = offset + rows.length() + Math.max(0, inJoined - copied);
            }
        }
        return rows.append(joined.slice(copied, joined.length())).build();
    }

    /** Under the letter {@code 2}, where the text of the second line starts. As in Vim, only after a paragraph's end. */
    private long secondIndent(long start) {
        long second = Lines.next(text, start);
        boolean afterEnd = start == 0 || !isProse(Lines.previous(text, start)) || !isUnfinished(start - 1);
        if (!has("2") || !afterEnd || Lines.isEmpty(text, second)) {
            return -1;
        }
        String head = head(second);
        Leader leader = comments.leaderOf(head, false);
        return leader.exists() || comments.leaderOf(head(start), false).exists()
                ? blanks.widthOf(head.substring(0, leader.end()))
                : blanks.indentOf(head);
    }

    private String head(long line) {
        return Comments.upTo(text, text.lineEnd(line));
    }

    private boolean has(String letter) {
        return settings.lists(OptionKeys.FORMATOPTIONS, letter);
    }
}
