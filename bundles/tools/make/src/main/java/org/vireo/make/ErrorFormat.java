package org.vireo.make;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.core.EditorException;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Text;

/** One of the formats in {@code errorformat}, as a pattern for a whole line. */
final class ErrorFormat {
    private static final String KINDS = "DXAEWINCZGOPQ";

    private final String written;
    private final StringBuilder source = new StringBuilder("\\m^");

    /** The letter of the item that each group stands for. */
    private final StringBuilder items = new StringBuilder();

    private final Pattern pattern;
    private char kind = ' ';
    private char sign = ' ';
    private boolean resumesHere;
    private int at;

    private ErrorFormat(String written, Patterns patterns) {
        this.written = written;
        readPrefix();
        while (at < written.length()) {
            char c = written.charAt(at++);
            if (c == '%') {
                item();
            } else if (c == '\\' && at < written.length()) {
                source.append(written.charAt(at++));
            } else {
                source.append(".*^$~[\\".indexOf(c) >= 0 ? "\\" : "").append(c);
            }
        }
        pattern = patterns.compile(inOurDialect(source + "$"), Patterns.Case.IGNORED);
    }

    /** The formats of a list, in which a comma that is text has a backslash before it. */
    static List<ErrorFormat> all(String list, Patterns patterns) {
        List<ErrorFormat> formats = new ArrayList<>();
        for (int start = 0; start < list.length(); ) {
            int end = start;
            while (end < list.length() && list.charAt(end) != ',') {
                end = Math.min(list.length(), end + (list.charAt(end) == '\\' ? 2 : 1));
            }
            formats.add(new ErrorFormat(list.substring(start, end), patterns));
            start = end + 1;
            while (list.startsWith(" ", start)) {
                start++;
            }
        }
        return formats;
    }

    /** Whether the letter of its prefix is one of these. */
    boolean isOneOf(String kinds) {
        return kinds.indexOf(kind) >= 0;
    }

    char kind() {
        return kind;
    }

    boolean isLeftOut() {
        return sign == '-';
    }

    boolean keepsWholeLine() {
        return sign == '+';
    }

    /** Whether the next line is tried against the formats from this one on. */
    boolean resumesHere() {
        return resumesHere;
    }

    /** What each of its items stands for in a line, by the item's letter. */
    Optional<Map<Character, String>> match(Text line) {
        return pattern.matcher(line).first(0, 1).map(this::itemsOf);
    }

    private Map<Character, String> itemsOf(Match match) {
        Map<Character, String> found = new HashMap<>();
        for (int index = 0; index < items.length(); index++) {
            found.put(items.charAt(index), match.group(index + 1).string());
        }
        return found;
    }

    private void readPrefix() {
        boolean signed = written.startsWith("%+") || written.startsWith("%-");
        int letter = signed ? 2 : 1;
        if (written.startsWith("%") && letter < written.length() && KINDS.indexOf(written.charAt(letter)) >= 0) {
            kind = written.charAt(letter);
            sign = signed ? written.charAt(1) : ' ';
            at = letter + 1;
        }
    }

    private void item() {
        char c = at < written.length() ? written.charAt(at++) : ' ';
        switch (c) {
            case 'f' -> capture(c, (File.separatorChar == '\\' ? "\\%(\\a:\\)\\?" : "") + fileName());
            case 'l', 'e', 'c', 'k', 'v', 'n' -> capture(c, "\\d\\+");
            case 'm', 's', 'o' -> capture(c, ".\\+");
            case 't' -> capture(c, ".");
            case 'r' -> capture(c, ".*");
            case 'p' -> capture(c, "[-\\t .]*");
            case '*' -> skipped();
            case '#' -> source.append('*');
            case '>' -> resumesHere = true;
            case '%', '\\', '.', '^', '$', '~', '[' -> source.append(c);
            default -> throw problem("Bad item %" + c);
        }
    }

    /** A name may hold blanks only if plain text, or nothing, shows where it ends. */
    private String fileName() {
        return at == written.length() ? ".\\+" : "\\%".indexOf(written.charAt(at)) >= 0 ? "\\f\\+" : ".\\{-1,}";
    }

    private void capture(char item, String syntax) {
        if (items.indexOf(String.valueOf(item)) >= 0) {
            throw problem("More than one %" + item);
        }
        items.append(item);
        source.append("\\(").append(syntax).append("\\)");
    }

    private void skipped() {
        int end = written.startsWith("\\", at)
                ? at + 1
                : written.startsWith("[", at) ? written.indexOf(']', at + (written.startsWith("[^", at) ? 3 : 2)) : -1;
        if (end < 0 || end >= written.length()) {
            throw problem("A class or a [set] must follow %*");
        }
        source.append(written, at, end + 1).append("\\+");
        at = end + 1;
    }

    /** A format's atoms are Vim's, even those whose spelling is elvis's in other patterns. */
    private static String inOurDialect(String vims) {
        StringBuilder ours = new StringBuilder();
        for (int index = 0; index < vims.length(); index++) {
            char c = vims.charAt(index);
            if (c != '\\' || index + 1 == vims.length()) {
                ours.append(c);
                continue;
            }
            char escaped = vims.charAt(++index);
            int lookEnd = index + (vims.startsWith("<", index + 1) ? 3 : 2);
            if (escaped == '@' && lookEnd <= vims.length()) {
                ours.append("\\v").append(vims, index, lookEnd).append("\\m");
                index = lookEnd - 1;
                continue;
            }
            ours.append(
                    switch (escaped) {
                        case 'a' -> "[A-Za-z]";
                        case 'h' -> "[A-Za-z_]";
                        case 'H' -> "[^A-Za-z_]";
                        case 'f' -> "[[:fname:]]";
                        case '=' -> "\\?";
                        case 'V' -> "\\Q";
                        default -> "\\" + escaped;
                    });
        }
        return ours.toString();
    }

    private EditorException problem(String what) {
        return new EditorException(what + " in the format " + written);
    }
}
