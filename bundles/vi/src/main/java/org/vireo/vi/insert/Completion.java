package org.vireo.vi.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vireo.api.input.Keys;

/** The candidates for what stands before the cursor, and which of them is in the text. */
final class Completion {
    /** What was typed, then the candidates. */
    private final List<String> choices = new ArrayList<>();

    private final int key;
    private final boolean forward;
    private int shown;

    /**
     * Starts at what was typed.
     *
     * @param candidates the nearest first
     * @param key the key that, like ^N or ^P, goes on to another
     * @param forward whether ^N, rather than ^P, goes to the nearest
     */
    Completion(String typed, Stream<String> candidates, int key, boolean forward) {
        this.key = key;
        this.forward = forward;
        choices.add(typed);
        candidates.distinct().limit(Candidates.MOST).forEach(choices::add);
    }

    boolean isSteppedBy(int pressed) {
        return pressed == key || pressed == Keys.control('N') || pressed == Keys.control('P');
    }

    String typed() {
        return choices.get(0);
    }

    List<String> candidates() {
        return choices.subList(1, choices.size());
    }

    String current() {
        return choices.get(shown);
    }

    /** Goes to another candidate; after the last comes what was typed. */
    String step(int pressed) {
        shown = Math.floorMod(shown + (pressed == Keys.control(forward ? 'P' : 'N') ? -1 : 1), choices.size());
        return current();
    }

    /** The longest start that all the candidates share. */
    String common() {
        return candidates().stream()
                .reduce((one, other) -> one.substring(0, shared(one, other)))
                .orElse(typed());
    }

    String status() {
        return choices.size() == 1
                ? "No completion"
                : shown == 0
                        ? "Back at what was typed"
                        : "Match " + shown + " of " + candidates().size();
    }

    /** How long a start two strings share, in whole code points. */
    static int shared(String one, String other) {
        int same = 0;
        while (same < Math.min(one.length(), other.length()) && one.codePointAt(same) == other.codePointAt(same)) {
            same += Character.charCount(one.codePointAt(same));
        }
        return same;
    }
}
