package org.vireo.text.editing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.edit.Editing;
import org.vireo.api.text.Text;

/** The marks that the lines of a comment, a quotation or a list start with. */
final class Comments {
    /** How much of a line is looked at. */
    private static final int REACH = 1 << 12;

    private static final Pattern LEADER =
            Pattern.compile("([ \t]*+)(/\\*|\\*/|//|%|>(?: *>)*+|[#*-](?=[ \t]|$))([ \t]*)");

    private Comments() {}

    /** See {@link Editing#commentLeader}. */
    static String next(Text text, long at, boolean above) {
        String line = upTo(text, at);
        Matcher leader = LEADER.matcher(line);
        if (!leader.lookingAt()) {
            return "";
        }
        String star = "*" + (leader.group(3).isEmpty() ? " " : leader.group(3));
        boolean closed = line.contains("*/");
        return switch (leader.group(2)) {
            case "/*" -> above || closed ? "" : leader.group(1) + " " + star;
            case "*" -> closed && !above ? "" : leader.group(1) + star;
            case "*/" -> above ? leader.group(1) + star : "";
            case "-" -> above ? "" : leader.group().replace('-', ' ');
            default -> leader.group();
        };
    }

    /** Where the text of a line starts, past its leader if the line before it ends within a comment. */
    static long textAfter(Text text, long newline) {
        String before = upTo(text, newline);
        boolean open = before.contains("//")
                || before.lastIndexOf("/*") > before.lastIndexOf("*/")
                || !next(text, newline, false).isEmpty();
        Matcher leader = LEADER.matcher(upTo(text, text.lineEnd(newline + 1)));
        return newline + 1 + (open && leader.lookingAt() && !leader.group(2).equals("*/") ? leader.end() : 0);
    }

    private static String upTo(Text text, long at) {
        long start = text.lineStart(at);
        return text.string(start, Math.min(at, start + REACH));
    }
}
