package org.vireo.workbench.picker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Chars;
import org.vireo.api.ui.Screen;

/** The items that have been found, and which of them match the query, the best first. */
final class Matches<T> {
    /** Of equal matches, the shorter comes first, up to this length. */
    private static final int LENGTHS = 128;

    /** How many items a core scores at a time. */
    private static final int SHARE = 8192;

    private final List<T> items = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private Query query = new Query("");

    /** The indexes of the matching items, rising, and the rank of each. The first {@link #count} are in use. */
    private int[] matching = new int[0];

    private int[] ranks = new int[0];
    private int count;
    private int @Nullable [] order;

    void add(T item, String label) {
        items.add(item);
        labels.add(Label.of(label));
        if (matching.length < items.size()) {
            matching = Arrays.copyOf(matching, 2 * items.size());
            ranks = Arrays.copyOf(ranks, matching.length);
        }
        keep(items.size() - 1, rankOf(items.size() - 1));
        order = null;
    }

    void ask(Query wanted) {
        boolean narrows = wanted.narrows(query);
        int candidates = narrows ? count : items.size();
        query = wanted;
        count = 0;
        order = null;
        IntStream.range(0, (candidates + SHARE - 1) / SHARE).parallel().forEach(share -> {
            for (int at = share * SHARE, end = Math.min(candidates, at + SHARE); at < end; at++) {
                ranks[at] = rankOf(narrows ? matching[at] : at);
            }
        });
        for (int at = 0; at < candidates; at++) {
            keep(narrows ? matching[at] : at, ranks[at]);
        }
    }

    int size() {
        return count;
    }

    int total() {
        return items.size();
    }

    /** Where the match at a place stands among all the items. */
    int indexAt(int place) {
        if (query.isEmpty()) {
            return place;
        }
        if (order == null) {
            order = sorted();
        }
        return order[place];
    }

    T itemAt(int place) {
        return items.get(indexAt(place));
    }

    /** Its label, with the letters that matched in a face of their own. */
    List<Screen.Caption> captionsAt(int place) {
        Label label = labels.get(indexAt(place));
        BitSet matched = new BitSet();
        query.score(label, matched);
        List<Screen.Caption> captions = new ArrayList<>();
        String text = label.text();
        for (int from = 0, to; from < text.length(); from = to) {
            to = matched.get(from) ? matched.nextClearBit(from) : matched.nextSetBit(from);
            to = to < 0 ? text.length() : to;
            while (to < text.length()
                    && (Character.isLowSurrogate(text.charAt(to)) || Chars.isMark(text.codePointAt(to)))) {
                to++;
            }
            captions.add(new Screen.Caption(text.substring(from, to), matched.get(from) ? "pickmatch" : "normal"));
        }
        return captions;
    }

    private int rankOf(int index) {
        Label label = labels.get(index);
        int score = query.score(label, null);
        return score == Query.NO_MATCH
                ? Query.NO_MATCH
                : (Query.BEST - score) * LENGTHS + Math.min(label.folded().length, LENGTHS - 1);
    }

    private void keep(int index, int rank) {
        if (rank != Query.NO_MATCH) {
            matching[count] = index;
            ranks[count++] = rank;
        }
    }

    /** A counting sort, which keeps equals in the order that they came. */
    private int[] sorted() {
        int[] starts = new int[(Query.BEST + 1) * LENGTHS + 1];
        for (int at = 0; at < count; at++) {
            starts[ranks[at] + 1]++;
        }
        for (int rank = 1; rank < starts.length; rank++) {
            starts[rank] += starts[rank - 1];
        }
        int[] sorted = new int[count];
        for (int at = 0; at < count; at++) {
            sorted[starts[ranks[at]]++] = matching[at];
        }
        return sorted;
    }
}
