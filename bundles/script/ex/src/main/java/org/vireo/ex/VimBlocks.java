package org.vireo.ex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.text.Chars;
import org.vireo.ex.parse.Scanner;

/**
 * Finds the blocks of Vim script among lines of ex. Elvis's {@code :if} only stores a test, so the body of Vim's would
 * run whatever the test said.
 */
final class VimBlocks {
    private VimBlocks() {}

    /** The index of the last line of the block that starts at an index; -1 if none does. */
    static int endOf(String[] lines, int first) {
        String opener = wordOf(lines[first]);
        if (opener.isEmpty() || "ifwtdlpr".indexOf(opener.charAt(0)) < 0) {
            return -1;
        }
        if (isWhole(lines[first], opener)) {
            return first;
        } else if (opener.equals("if")) {
            return closing(lines, first, "if", "endif", "then");
        } else if (abbreviates(opener, "while")) {
            return closing(lines, first, "while", "endwhile", "doloop");
        } else if (opener.equals("for")) {
            return closing(lines, first, "for", "endfor", "doloop");
        } else if (lines[first].matches("[\\s:]*try\\s*(\".*)?")) {
            return closing(lines, first, "try", "endtry", "");
        } else if ((abbreviates(opener, "function") || opener.equals("def"))
                && lines[first].matches("[\\s:]*(sil\\w*!?\\s+)?\\w+!?\\s+[\\w:#.<>]+\\s*\\(.*")) {
            String name = opener.equals("def") ? "def" : "function";
            int end = closing(lines, first, name, "end" + name, "");
            // Nobody else has these words, so one that is never closed takes the rest, as in Vim.
            return end < 0 ? lines.length - 1 : end;
        }
        return lines[first].contains("<<") && opener.matches("let|lua|py(thon)?x?|perl|ruby")
                ? endOfText(lines, first)
                : -1;
    }

    /** Whether a block is closed on the line that opens it. */
    private static boolean isWhole(String line, String opener) {
        int bar = line.lastIndexOf('|');
        if (bar < 1 || line.charAt(bar - 1) == '|' || !opener.matches("if|wh(i|il|ile)?|for|try")) {
            return false;
        }
        String last = line.substring(bar + 1).replaceFirst("\".*", "").strip();
        return abbreviates(last, "end" + (opener.startsWith("wh") ? "while" : opener));
    }

    /** A line that uses a stored test shows that the innermost opener was elvis's. */
    private static int closing(String[] lines, int first, String opener, String closer, String user) {
        int depth = 1;
        for (int at = first + 1; at < lines.length && depth > 0; at++) {
            String word = wordOf(lines[at]);
            boolean closes = abbreviates(word, closer) && (opener.equals("if") || word.length() > 3);
            if (closes && depth == 1) {
                return at;
            }
            boolean elvisElse =
                    opener.equals("if") && word.equals("else") && lines[at].matches("\\s*else\\s+[^\\s\"|].*");
            boolean opens = abbreviates(word, opener) && !isWhole(lines[at], word);
            depth += opens ? 1 : closes || elvisElse || abbreviates(word, user) ? -1 : 0;
        }
        return -1;
    }

    private static int endOfText(String[] lines, int first) {
        Matcher marker = Pattern.compile("(?:=|^\\s*\\w+\\s*)<<\\s*(?:trim\\s+)?(\\w+)\\s*$")
                .matcher(lines[first]);
        if (marker.find()) {
            for (int at = first + 1; at < lines.length; at++) {
                if (lines[at].strip().equals(marker.group(1))) {
                    return at;
                }
            }
        }
        return -1;
    }

    private static boolean abbreviates(String word, String name) {
        return word.length() >= 2 && name.startsWith(word);
    }

    /** The name of a line's command, past any {@code silent}. */
    static String wordOf(String line) {
        Scanner in = new Scanner(line);
        in.takeWhile(c -> c == ':' || Chars.isBlank(c));
        String word = in.takeWhile(c -> c >= 'a' && c <= 'z');
        if (word.length() > 2 && "silent".startsWith(word)) {
            in.takeWhile(c -> c == '!' || Chars.isBlank(c));
            return in.takeWhile(c -> c >= 'a' && c <= 'z');
        }
        return word;
    }
}
