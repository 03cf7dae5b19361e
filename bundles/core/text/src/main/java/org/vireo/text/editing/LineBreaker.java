package org.vireo.text.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.edit.Editing.LineBreak;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.text.editing.Comments.Leader;

/** Breaks a line into rows of a width, and gives each its leader or indent. Typing and refilling both use it. */
final class LineBreaker {
    private final Editor editor;
    private final Settings settings;
    private final Comments comments;
    private final NextLeader leaders;
    private final Blanks blanks;
    private final long width;

    /** @param comments has no marks if comments are not to be minded */
    LineBreaker(Editor editor, Settings settings, Comments comments, long width) {
        this.editor = editor;
        this.settings = settings;
        this.comments = comments;
        this.width = width;
        leaders = new NextLeader(comments, settings);
        blanks = Blanks.of(settings);
    }

    /**
     * The breaks in the text from the start of a line to an offset.
     *
     * @param earliest no blank before this is broken at
     * @param secondIndent the column for the text of the second row; negative to leave that to lists and leaders
     */
    List<LineBreak> breaks(Text text, long earliest, long end, long secondIndent) {
        List<LineBreak> breaks = new ArrayList<>();
        BreakPoints points = new BreakPoints(text, settings);
        boolean inComment = true;
        String start = "";
        for (long from = text.lineStart(end); ; ) {
            editor.cancellation().check();
            long limit = limitOf(text, from, blanks.widthOf(start), end);
            if (limit >= end) {
                return breaks;
            }
            String row = start + text.string(from, Math.min(end, limit + Comments.REACH / 16));
            Leader leader = inComment ? comments.leaderOf(row, false) : Leader.NONE;
            int lead = Math.max(start.length(), Blanks.skip(row, leader.end()));
            long textStart = from + Utf8.encode(row.substring(start.length(), lead)).length;
            Optional<Span> gap = points.choose(Math.max(textStart, earliest - 1), limit, end);
            if (gap.isEmpty()) {
                return breaks;
            }
            String kept = start + text.string(from, Math.min(gap.get().from(), from + Comments.REACH));
            // A row of plain text that happens to start with a mark does not begin a comment.
            start = !inComment
                    ? ""
                    : leader.exists() ? leaders.beside(kept, false) : leaders.belowCommentAfterCode(kept);
            inComment = !start.isEmpty();
            start = inComment ? start : leaders.indentAfter(kept);
            if (breaks.isEmpty()) {
                start = reaching(start, leader.exists(), secondIndent >= 0 ? secondIndent : listIndent(row));
            }
            from = gap.get().to();
            breaks.add(new LineBreak(
                    settings.lists(OptionKeys.FORMATOPTIONS, "w") ? new Span(from, from) : gap.get(), start));
        }
    }

    /** The first character that reaches past the width, in a row whose text starts at a column. */
    private long limitOf(Text text, long from, long startColumn, long end) {
        long at = from;
        for (long column = startColumn; at < end; at = Chars.next(text, at)) {
            column += blanks.columns().width(text, at, column);
            if (column > width) {
                break;
            }
        }
        return at;
    }

    private String reaching(String start, boolean isLeader, long column) {
        if (column < 0) {
            return start;
        }
        return isLeader
                ? start + " ".repeat((int) Math.max(0, column - blanks.widthOf(start)))
                : blanks.withIndent("", column);
    }

    /** Under the letter {@code n}, the column of the text after a list item's number; -1 if the line is no item. */
    long listIndent(String line) {
        if (!settings.lists(OptionKeys.FORMATOPTIONS, "n")) {
            return -1;
        }
        String leader = line.substring(0, comments.leaderOf(line, false).end());
        Text rest = Text.of(line.substring(leader.length()) + "\n");
        return editor.get(Patterns.class)
                .compile("\\m" + settings.string("formatlistpat"), Patterns.Case.EXACT)
                .matcher(rest)
                .first(0, rest.length())
                .filter(number -> number.end() < rest.length() - 1)
                .map(number -> blanks.widthOf(leader + rest.string(0, number.end())))
                .orElse(-1L);
    }
}
