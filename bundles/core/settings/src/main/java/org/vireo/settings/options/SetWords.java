package org.vireo.settings.options;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.text.Chars;

/** Parts the argument of {@code :set} into settings. */
final class SetWords {
    private SetWords() {}

    /**
     * Splits at blanks, but for those before an {@code =}. A value may be in double quotes; any other quote starts a
     * comment.
     */
    static List<String> of(String argument) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < argument.length(); at++) {
            char c = argument.charAt(at);
            if (c == '\\' && at + 1 < argument.length() && " \t\\\"".indexOf(argument.charAt(at + 1)) >= 0) {
                word.append(argument.charAt(++at));
            } else if (c == '"') {
                if (!quoted && (at == 0 || argument.charAt(at - 1) != '=')) {
                    break;
                }
                quoted = !quoted;
            } else if (!Chars.isBlank(c) || quoted) {
                word.append(c);
            } else if (word.indexOf("=") >= 0
                    || !argument.substring(at).stripLeading().startsWith("=")) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        words.add(word.toString());
        words.removeIf(String::isEmpty);
        return words;
    }

    /** A value written so that {@link #of} gives it back. */
    static String quote(String value) {
        return value.replaceAll("[ \t\\\\\"|]", "\\\\$0");
    }
}
