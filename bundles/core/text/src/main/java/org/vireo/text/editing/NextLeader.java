package org.vireo.text.editing;

import java.util.Optional;
import java.util.stream.Collectors;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Glyphs;
import org.vireo.text.editing.Comments.Leader;

/** Works out what a new line starts with, so that it goes on with the comment that its neighbour is in. */
final class NextLeader {
    private final Comments comments;
    private final Blanks blanks;
    private final boolean autoindents;
    private final boolean inC;

    NextLeader(Comments comments, Settings settings) {
        this.comments = comments;
        blanks = Blanks.of(settings);
        inC = settings.get(OptionKeys.CINDENT);
        autoindents = inC || settings.get(OptionKeys.AUTOINDENT) || settings.get(OptionKeys.SMARTINDENT);
    }

    /** The indent that a line gets after one that is no comment. */
    String indentAfter(String line) {
        return autoindents ? blanks.withIndent("", blanks.indentOf(line)) : "";
    }

    /** Empty if the line is no comment, or if the comment does not reach the new line. */
    String beside(String line, boolean above) {
        Leader leader = comments.leaderOf(line, above);
        CommentMark mark = leader.mark();
        String own = line.substring(0, leader.end());
        if (!leader.exists() || (above ? mark.is('s') || mark.is('f') : isClosedIn(line, leader))) {
            return "";
        }
        if (mark.is('s') || mark.is('e')) {
            CommentMark middle = mark.is('s') ? comments.after(leader.index()) : comments.before(leader.index());
            String next = replaced(own, mark, middle.text());
            boolean spaced = mark.is('e') || (!Blanks.end(own) && (middle.is('b') || own.length() == line.length()));
            return spaced && !Blanks.end(next) ? next + " " : next;
        }
        if (mark.is('f')) {
            return replaced(own, mark, "");
        }
        boolean spaced = mark.is('m') && !Blanks.end(own) && (mark.is('b') || own.length() == line.length());
        return (autoindents ? blanks.withIndent(own, blanks.indentOf(own)) : own) + (spaced ? " " : "");
    }

    /** Under {@code cindent}, the leader of a {@code //} comment that follows a statement, in the same column. */
    String belowCommentAfterCode(String line) {
        int start = inC && !comments.leaderOf(line, false).exists() ? Comments.afterCode(line) : -1;
        String leader = start < 0 ? "" : beside(line.substring(start), false);
        return leader.isEmpty() ? "" : blanks.withIndent(leader, blanks.widthOf(line.substring(0, start)));
    }

    /** Whether a line has the end of the three-part comment that it starts in. */
    boolean isClosedIn(String line, Leader leader) {
        CommentMark mark = leader.mark();
        String end = comments.after(leader.index() + (mark.is('s') ? 1 : 0)).text();
        return mark.is('e')
                || ((mark.is('s') || mark.is('m')) && !end.isEmpty() && line.indexOf(end, leader.end()) >= 0);
    }

    /** A leader with other text in the place of its marks, so that what follows keeps its column if it can. */
    private String replaced(String leader, CommentMark mark, String wanted) {
        int from = Blanks.skip(leader, 0);
        int to = leader.stripTrailing().length();
        String next;
        if (mark.is('r')) {
            next = blanked(leader.substring(0, Math.max(0, to - wanted.length()))) + wanted + leader.substring(to);
        } else {
            String rest = leader.substring(Math.min(leader.length(), from + wanted.length()));
            next = leader.substring(0, from) + wanted + blanked(rest.replaceAll("[^ \t]\t", "\t"));
        }
        long indent = Math.max(0, (autoindents ? blanks.indentOf(next) : 0) + mark.shift());
        for (int left = mark.shift(); left > 0 && next.endsWith(" ") && next.indexOf('\t', from) < 0; left--) {
            next = next.substring(0, next.length() - 1);
        }
        return indent > 0 ? blanks.withIndent(next, indent) : next;
    }

    private static String blanked(String marks) {
        return marks.codePoints()
                .mapToObj(c -> c == '\t' ? "\t" : " ".repeat(Glyphs.width(c)))
                .collect(Collectors.joining());
    }

    /** A line that is only a supplied middle mark, once a typed character has made that the end mark. */
    Optional<String> endedBy(String line, String typed) {
        Leader leader = comments.leaderOf(line, false);
        CommentMark end = comments.after(leader.index());
        boolean ends = leader.mark().is('m')
                && leader.end() == line.length()
                && end.is('x')
                && end.text().endsWith(typed);
        int kept = Math.max(
                0,
                line.stripTrailing().length()
                        - leader.mark().text().stripTrailing().length());
        return ends ? Optional.of(line.substring(0, kept) + end.text()) : Optional.empty();
    }
}
