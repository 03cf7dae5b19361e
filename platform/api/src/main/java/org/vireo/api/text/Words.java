package org.vireo.api.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits at white space. Scripts do so at start-up and in loops, where a regular expression costs too much. */
public final class Words {
    private Words() {}

    /** Every word; none is empty. */
    public static List<String> of(String text) {
        List<String> words = new ArrayList<>();
        for (int at = nextWord(text, 0); at < text.length(); ) {
            int end = wordEnd(text, at);
            words.add(text.substring(at, end));
            at = nextWord(text, end);
        }
        return words;
    }

    /** What comes before the first white space. */
    public static String first(String text) {
        return text.substring(0, wordEnd(text, 0));
    }

    /** What comes after the first run of white space. */
    public static String rest(String text) {
        return text.substring(nextWord(text, wordEnd(text, 0)));
    }

    private static int wordEnd(String text, int from) {
        int at = from;
        while (at < text.length() && !isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int nextWord(String text, int from) {
        int at = from;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    /** Reads a table of keys, each followed by its value, with one space or newline between any two. */
    public static Map<String, String> pairs(String table) {
        String[] words = table.strip().replace('\n', ' ').split(" ", -1);
        Map<String, String> pairs = new HashMap<>();
        for (int at = 0; at < words.length; at += 2) {
            pairs.put(words[at], words[at + 1]);
        }
        return Map.copyOf(pairs);
    }
}
