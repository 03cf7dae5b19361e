package org.vireo.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/**
 * How some snapshots differ. It never changes. Between two hunks there is at least one <em>common</em> line, which all
 * the texts have; a line's <em>rank</em> is the number of common lines before it.
 */
final class Comparison {
    /** After an edit, so many common lines on each side of it are compared again. */
    private static final int MARGIN = 50;
    /** The most that is compared between a key and its frame. */
    private static final int MOST_QUICK_LINES = 3000;

    private static final int MOST_QUICK_BYTES = 1 << 20;

    private final List<Text> texts;
    private final Rules rules;
    private final List<Hunk> hunks;
    private final List<Hunk> differences;
    private final long[] ranks;
    private final boolean rough;

    /** A place in a window: a line, and how many rows of filler above it. */
    record Spot(long line, long filler) {}

    private Comparison(List<Text> texts, Rules rules, List<Hunk> hunks, boolean rough) {
        this.texts = texts;
        this.rules = rules;
        this.hunks = hunks;
        this.rough = rough;
        differences = rules.has("iblank")
                ? hunks.stream().filter(hunk -> !hunk.isIgnored()).toList()
                : hunks;
        ranks = new long[hunks.size()];
        long differing = 0;
        for (int index = 0; index < ranks.length; index++) {
            ranks[index] = hunks.get(index).from(0) - differing;
            differing += hunks.get(index).length(0);
        }
    }

    static Comparison of(List<Text> texts, Rules rules, Cancellation cancellation) {
        Hunk whole = new Hunk(
                new long[texts.size()],
                texts.stream().mapToLong(Text::lineCount).toArray());
        return new Comparison(texts, rules, new HunkFinder(texts, rules, cancellation).in(whole), false);
    }

    /**
     * The comparison after some edits, which is always quick to make. If too much would have to be compared again, that
     * is taken for one hunk, and the result {@link #isRough}.
     *
     * @param damage for each side that has changed
     */
    Comparison after(List<Text> edited, Map<Integer, UntouchedEnds> damage, Rules newRules) {
        long low = Long.MAX_VALUE;
        long high = 0;
        for (Map.Entry<Integer, UntouchedEnds> entry : damage.entrySet()) {
            int side = entry.getKey();
            Text old = texts.get(side);
            low = Math.min(low, rankOf(side, old.lineOf(entry.getValue().head()) - 1));
            high = Math.max(
                    high,
                    rankOf(
                            side,
                            Math.min(
                                    old.lineCount(),
                                    old.lineOf(old.length() - entry.getValue().tail()))));
        }
        long[] growth =
                bySide(side -> edited.get(side).lineCount() - texts.get(side).lineCount());
        long wideLow = Math.max(0, low - MARGIN);
        long wideHigh = Math.min(commonLines(), high + MARGIN);
        Hunk wide = region(wideLow, wideHigh).grown(growth);
        if (isQuick(wide, edited)) {
            List<Hunk> found = new HunkFinder(edited, newRules, new Cancellation()).in(wide);
            return new Comparison(edited, newRules, spliced(wideLow, wideHigh, found, growth), rough);
        }
        Hunk touched = region(low, high).grown(growth);
        return new Comparison(
                edited,
                newRules,
                spliced(low, high, touched.height() == 0 ? List.of() : List.of(touched), growth),
                true);
    }

    List<Text> texts() {
        return texts;
    }

    Rules rules() {
        return rules;
    }

    List<Hunk> hunks() {
        return hunks;
    }

    /** The hunks that are not ignored. */
    List<Hunk> differences() {
        return differences;
    }

    /** Whether a hunk may hold many lines that do not differ. */
    boolean isRough() {
        return rough;
    }

    /** How many hunks start at or before a line. */
    int hunksUpTo(int side, long line) {
        return upTo(hunks, side, line);
    }

    int differencesUpTo(int side, long line) {
        return upTo(differences, side, line);
    }

    private static int upTo(List<Hunk> some, int side, long line) {
        int low = 0;
        for (int high = some.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (some.get(middle).from(side) <= line) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Filler makes up the foot of a hunk, and so stands above the line that follows it. */
    long fillerAbove(int side, long line) {
        int count = rules.has("filler") ? hunksUpTo(side, line) : 0;
        return count > 0 && hunks.get(count - 1).to(side) == line
                ? hunks.get(count - 1).height() - hunks.get(count - 1).length(side)
                : 0;
    }

    /** The place on another side that is level with one on this. */
    Spot facing(int side, Spot spot, int other) {
        int count = hunksUpTo(side, spot.line());
        if (count == 0) {
            return spot;
        }
        Hunk hunk = hunks.get(count - 1);
        if (spot.line() >= hunk.to(side) && spot.filler() == 0) {
            return new Spot(spot.line() - hunk.to(side) + hunk.to(other), 0);
        }
        long row = spot.filler() > 0 ? hunk.height() - spot.filler() : spot.line() - hunk.from(side);
        return row < hunk.length(other)
                ? new Spot(hunk.from(other) + row, 0)
                : new Spot(hunk.to(other), rules.has("filler") ? hunk.height() - row : 0);
    }

    /** The lines that can be folded after so many differences. They start and end with common lines, two at least. */
    Optional<Span> foldAfter(int count, int side) {
        long low = count == 0 ? 0 : rankOf(0, differences.get(count - 1).from(0)) + rules.context();
        long high = count == differences.size()
                ? commonLines()
                : rankOf(0, differences.get(count).from(0)) - rules.context();
        return high - low < 2 ? Optional.empty() : Optional.of(new Span(lineOf(side, low), lineOf(side, high - 1) + 1));
    }

    private long commonLines() {
        return rankOf(0, texts.get(0).lineCount());
    }

    private long rankOf(int side, long line) {
        int last = hunksUpTo(side, line) - 1;
        return last < 0
                ? line
                : ranks[last] + Math.max(0, line - hunks.get(last).to(side));
    }

    /** The number on one side of the common line with a rank. */
    private long lineOf(int side, long rank) {
        int last = hunksBelow(rank + 1) - 1;
        return last < 0 ? rank : hunks.get(last).to(side) + rank - ranks[last];
    }

    private int hunksBelow(long rank) {
        int found = Arrays.binarySearch(ranks, rank);
        return found < 0 ? -found - 1 : found;
    }

    /** The common lines from one rank up to another, with every hunk that touches them. */
    private Hunk region(long low, long high) {
        return new Hunk(bySide(side -> low == 0 ? 0 : lineOf(side, low - 1) + 1), bySide(side -> lineOf(side, high)));
    }

    private List<Hunk> spliced(long low, long high, List<Hunk> found, long[] growth) {
        List<Hunk> all = new ArrayList<>(hunks.subList(0, hunksBelow(low)));
        all.addAll(found);
        boolean moved = Arrays.stream(growth).anyMatch(lines -> lines != 0);
        hunks.subList(hunksBelow(high + 1), hunks.size()).forEach(hunk -> all.add(moved ? hunk.shifted(growth) : hunk));
        return all;
    }

    private static boolean isQuick(Hunk region, List<Text> edited) {
        return region.height() <= MOST_QUICK_LINES
                && IntStream.range(0, edited.size())
                        .mapToObj(side -> region.bytes(side, edited.get(side)))
                        .allMatch(bytes -> bytes.to() - bytes.from() <= MOST_QUICK_BYTES);
    }

    private long[] bySide(IntToLongFunction value) {
        return IntStream.range(0, texts.size()).mapToLong(value).toArray();
    }
}
