package org.vireo.text.editing;

import java.util.List;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** Finds the leaders of comments, quotations and bullets: the marks that lines start with, by the option {@code comments}. */
final class Comments {
    /** How much of a line is looked at. */
    static final int REACH = 1 << 12;

    private final List<CommentMark> marks;

    /**
     * The start of a line, up to its text.
     *
     * @param mark the first of its marks; there is none if the line is no comment
     * @param index that mark's place in the option
     * @param marksEnd where the last of its marks ends
     * @param end where the blanks after that end
     */
    record Leader(CommentMark mark, int index, int marksEnd, int end) {
        static final Leader NONE = new Leader(new CommentMark("", "", 0), -1, 0, 0);

        boolean exists() {
            return index >= 0;
        }
    }

    Comments(String option) {
        marks = CommentMark.parse(option);
    }

    /** A line, or as much of it as is looked at, up to an offset. */
    static String upTo(Text text, long at) {
        long start = text.lineStart(at);
        return text.string(start, Math.min(at, start + REACH));
    }

    /** @param above whether it is for a line that is opened above, for which marks flagged O do not count */
    Leader leaderOf(String line, boolean above) {
        Leader leader = Leader.NONE;
        for (int at = Blanks.skip(line, 0); at < line.length(); at = leader.end()) {
            int index = markAt(line, at, leader.exists(), above);
            if (index < 0) {
                break;
            }
            int end = marks.get(index).endIn(line, at);
            int first = leader.exists() ? leader.index() : index;
            leader = new Leader(marks.get(first), first, end, Blanks.skip(line, end));
            if (!marks.get(index).is('n')) {
                break;
            }
        }
        return leader;
    }

    /** The first that fits, except that an end mark wins over a middle one that is only its start. */
    private int markAt(String line, int at, boolean nested, boolean above) {
        for (int index = 0; index < marks.size(); index++) {
            CommentMark mark = marks.get(index);
            int end = mark.endIn(line, at);
            if (end >= 0 && (!nested || mark.is('n')) && !(above && mark.is('O'))) {
                return mark.is('m') && after(index).is('e') && after(index).endIn(line, at) > end ? index + 1 : index;
            }
        }
        return -1;
    }

    /** The mark that is listed after another: the middle of a start, or the end of a middle. */
    CommentMark after(int index) {
        return index + 1 < marks.size() ? marks.get(index + 1) : Leader.NONE.mark();
    }

    CommentMark before(int index) {
        return index > 0 ? marks.get(index - 1) : Leader.NONE.mark();
    }

    /** Whether a line ends within a comment, wherever that began. */
    boolean isOpenAtEndOf(String line) {
        int indent = Blanks.skip(line, 0);
        for (int at = line.length() - 1; at >= 0; at--) {
            for (CommentMark mark : marks) {
                if (mark.endIn(line, at) >= 0 && (!mark.is('m') || at == indent)) {
                    return !mark.is('e');
                }
            }
        }
        return false;
    }

    /** Where the text of a line starts, past its marks if the line before it ends within a comment. */
    long textAfter(Text text, long newline) {
        String line = upTo(text, text.lineEnd(newline + 1));
        Leader leader = isOpenAtEndOf(upTo(text, newline)) ? leaderOf(line, false) : Leader.NONE;
        return newline + 1 + (leader.mark().is('e') ? 0 : Utf8.encode(line.substring(0, leader.marksEnd())).length);
    }

    /** Whether a line may be joined to the first of a paragraph, as far as their leaders go. */
    static boolean goTogether(String first, Leader own, String next, Leader nexts) {
        if (nexts.mark().text().equals("//") && afterCode(first) > Blanks.skip(first, 0)) {
            // A comment that starts after code goes on in the next line.
            return true;
        }
        if (!own.exists() || own.mark().is('f')) {
            return !nexts.exists();
        }
        return own.mark().is('s')
                ? nexts.mark().is('m')
                : isRepeated(first.substring(0, own.end()), next.substring(0, nexts.end()));
    }

    /** Whether one leader has another's marks, and a blank wherever that has any. */
    private static boolean isRepeated(String first, String next) {
        int at = Blanks.skip(first, 0);
        for (int index = 0; index < next.length(); index++) {
            if (Chars.isBlank(next.charAt(index))) {
                at = Blanks.skip(first, at);
            } else if (at == first.length() || first.charAt(at++) != next.charAt(index)) {
                return false;
            }
        }
        return at == first.length();
    }

    /** Where a {@code //} comment starts in a line of C; -1 if none does. */
    static int afterCode(String line) {
        char quote = 0;
        for (int at = 0; at < line.length(); at += line.charAt(at) == '\\' ? 2 : 1) {
            char c = line.charAt(at);
            if (quote == 0 && line.startsWith("//", at)) {
                return at;
            }
            quote = c == quote ? 0 : quote == 0 && (c == '"' || c == '\'') ? c : quote;
        }
        return -1;
    }
}
