package org.vireo.display.syntax.description;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A line of a description that is neither blank nor a comment: a directive and its values. */
public record Line(Path file, int number, String text) {
    String directive() {
        return text.substring(0, wordEnd(0));
    }

    List<String> values() {
        List<String> values = new ArrayList<>();
        for (int at = wordEnd(0); at < text.length(); at++) {
            if (text.charAt(at) > ' ') {
                int end = wordEnd(at);
                values.add(text.substring(at, end));
                at = end;
            }
        }
        return values;
    }

    /** All that follows the directive, as it was written. */
    public String rest() {
        return text.substring(wordEnd(0)).trim();
    }

    /** A complaint that says where this line is. */
    public String blame(String fault) {
        return file + ", line " + number + ": " + fault;
    }

    private int wordEnd(int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) > ' ') {
            at++;
        }
        return at;
    }
}
