package org.vireo.editor.files;

import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** Finds the end of the comment that a file starts with, for the option {@code comment}. */
final class OpeningComment {
    private OpeningComment() {}

    /** The start of the first line after a shell, C or C++ comment; 0 if there is no such comment, or no such line. */
    static long skip(Text text, Cancellation cancellation) {
        long line = 0;
        while (line < text.length() && Lines.isEmpty(text, line)) {
            line++;
        }
        String leader = startsWith(text, line, "#") ? "#" : "//";
        long end = line;
        if (startsWith(text, line, "/*")) {
            for (end += 2; end < text.length() && !startsWith(text, end, "*/"); end++) {
                cancellation.check();
            }
            end = Lines.next(text, end);
        } else {
            for (; startsWith(text, end, leader); end = Lines.next(text, end)) {
                cancellation.check();
            }
        }
        return end > line && end < text.length() ? end : 0;
    }

    private static boolean startsWith(Text text, long at, String start) {
        return text.byteAt(at) == start.charAt(0) && (start.length() == 1 || text.byteAt(at + 1) == start.charAt(1));
    }
}
