package org.vireo.text.editing;

import java.util.ArrayList;
import java.util.List;

/** Cuts lines of C-like code into words and marks, leaving out comments and the insides of strings. */
final class CodeScanner {
    private static final String TEXT_BLOCK = "\"\"\"";

    /** What ends the comment or string that is still open; empty if none is. */
    private String closer = "";

    private long commentColumn;

    /** The indent for a line of the open comment that has no star. */
    private long commentText;

    /** A word or mark, and its column. A string is just its quote. */
    record Token(String text, long column) {}

    boolean isInComment() {
        return closer.equals("*/");
    }

    /** Whether the next line goes on with a string, so that its blanks are not an indent. */
    boolean isInString() {
        return !closer.isEmpty() && !isInComment();
    }

    long commentIndent(String line) {
        return line.startsWith("*") ? commentColumn + 1 : commentText;
    }

    /** Reads a line that starts at a column. */
    List<Token> read(String line, long indent) {
        commentText = isInComment() && !line.isEmpty() ? indent : commentText;

        List<Token> tokens = new ArrayList<>();
        for (int at = skipOpen(line, 0); at < line.length() && !line.startsWith("//", at); at = skipOpen(line, at)) {
            char first = line.charAt(at);
            int end = at + 1;
            if (line.startsWith("/*", at)) {
                closer = "*/";
                commentColumn = indent + at;
                String text = line.substring(at).replaceFirst("^/\\*+\\s*", "");
                commentText = text.isEmpty() ? commentColumn + 3 : indent + line.length() - text.length();
                end++;
            } else if (first > ' ' && first != '\\') {
                if ("\"'`".indexOf(first) >= 0) {
                    closer = line.startsWith(TEXT_BLOCK, at) ? TEXT_BLOCK : String.valueOf(first);
                    end = at + closer.length();
                }
                while (isWord(first) && end < line.length() && isWord(line.charAt(end))) {
                    end++;
                }
                tokens.add(new Token(line.substring(at, end), indent + at));
            }
            at = end;
        }
        if ((closer.equals("\"") || closer.equals("'")) && !line.endsWith("\\")) {
            closer = "";
        }
        return tokens;
    }

    /** Passes the rest of any open comment or string. */
    private int skipOpen(String line, int from) {
        int at = from;
        while (!closer.isEmpty() && at < line.length()) {
            if (line.startsWith(closer, at)) {
                at += closer.length();
                closer = "";
            } else {
                at += line.charAt(at) == '\\' && !isInComment() ? 2 : 1;
            }
        }
        return at;
    }

    private static boolean isWord(char c) {
        return Character.isJavaIdentifierPart(c);
    }
}
