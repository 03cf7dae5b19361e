package org.vireo.vi.insert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.edit.CompletionSource;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Screen;

/** The candidates for what stands before the cursor, which of them is chosen, and what is in the text. */
final class Completion {
    /** What was typed, then the candidates. */
    private final List<String> choices = new ArrayList<>();

    private final Map<String, String> details = new HashMap<>();
    private final int key;
    private final boolean forward;
    private int chosen;
    private String inText;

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
        inText = typed;
        choices.add(typed);
        candidates.distinct().limit(Candidates.MOST).forEach(choices::add);
    }

    /** Adds an extension's candidates. They go first, unless the user is already among the others. */
    void add(List<CompletionSource.Item> items) {
        int at = chosen == 0 ? 1 : choices.size();
        for (CompletionSource.Item item : items.subList(0, Math.min(items.size(), Candidates.MOST))) {
            details.putIfAbsent(item.text(), item.detail());
            if (!item.text().isEmpty() && !candidates().contains(item.text())) {
                choices.add(at++, item.text());
            }
        }
    }

    /** The candidates, in line with what is in the text. */
    Overlay menu() {
        List<List<Cell>> words =
                candidates().stream().map(word -> Labels.cells(word, "normal")).toList();
        int widest = words.stream().mapToInt(Labels::width).max().orElse(0);
        List<List<Screen.Caption>> rows = new ArrayList<>();
        for (int index = 0; index < words.size(); index++) {
            String word = candidates().get(index);
            String detail = details.getOrDefault(word, "");
            String gap = detail.isEmpty() ? "" : " ".repeat(widest - Labels.width(words.get(index)) + 2);
            rows.add(List.of(new Screen.Caption(word + gap, "normal"), new Screen.Caption(detail, "menudetail")));
        }
        return new Overlay(Overlay.Place.MENU, "", rows, index(), Labels.width(Labels.cells(inText, "normal")));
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

    /** The chosen candidate's index; negative at what was typed. */
    int index() {
        return chosen - 1;
    }

    String chosen() {
        return choices.get(chosen);
    }

    /** Whether a candidate is chosen, but not yet in the text. */
    boolean isPending() {
        return !inText.equals(chosen());
    }

    boolean isAtTyped() {
        return inText.equals(typed());
    }

    /** Chooses another candidate; after the last comes what was typed. */
    void step(int pressed) {
        chosen = Math.floorMod(chosen + (pressed == Keys.control(forward ? 'P' : 'N') ? -1 : 1), choices.size());
    }

    /** Puts some text in the place of what this has in the buffer. */
    void put(Insert insert, String wanted) {
        insert.retype(inText, wanted);
        inText = wanted;
    }

    /** The completion that is left once more of the word is in the text. */
    Completion narrowedTo(String longer) {
        Stream<String> left =
                candidates().stream().filter(each -> each.regionMatches(true, 0, longer, 0, longer.length()));
        Completion narrowed = new Completion(longer, left, key, forward);
        narrowed.details.putAll(details);
        return narrowed;
    }

    /** The longest start that all the candidates share, if that is more than what was typed. */
    String common() {
        String common = new LineEditor.Completions(0, candidates()).common();
        return common.length() > typed().length() ? common : typed();
    }

    String status() {
        return choices.size() == 1
                ? "No completion"
                : chosen == 0
                        ? "Back at what was typed"
                        : "Match " + chosen + " of " + candidates().size();
    }

    /** How long a start two strings share, in whole code points. */
    static int shared(String one, String other) {
        return new LineEditor.Completions(0, List.of(one, other)).common().length();
    }
}
