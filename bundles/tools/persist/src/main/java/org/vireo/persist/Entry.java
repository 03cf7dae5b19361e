package org.vireo.persist;

import java.util.List;

/**
 * What is kept about one file, or about one working directory.
 *
 * @param subject its kind and its path, as in {@code file /etc/hosts}
 * @param time when it was left, in milliseconds since 1970
 * @param facts each a word, a blank and a value
 */
record Entry(String subject, long time, List<String> facts) {
    /** The values of the facts that start with a word. */
    List<String> values(String word) {
        return facts.stream()
                .filter(fact -> fact.startsWith(word + " "))
                .map(fact -> fact.substring(word.length() + 1))
                .toList();
    }
}
