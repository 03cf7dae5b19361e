package org.vireo.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/**
 * Compares a region of some snapshots, on any thread. A line is common if the first text shares it with each of the
 * others.
 */
record HunkFinder(List<Text> texts, Rules rules, Cancellation cancellation) {
    /** If more lines than this lie between the first difference and the last, they are taken for one. */
    private static final int MOST_LINES = 2_000_000;

    private static final int BLOCK = 1 << 16;

    List<Hunk> in(Hunk region) {
        Hunk inner = withRoomToSlide(trimmed(region), region);
        if (inner.height() == 0) {
            return List.of();
        }
        if (inner.height() > MOST_LINES) {
            return List.of(inner);
        }
        Fingerprints fingerprints = new Fingerprints(rules, cancellation);
        Alignment.Sequence first = sequenceOf(inner, 0, fingerprints);
        int lines = first.prints().length;
        List<int[]> partners = new ArrayList<>(List.of(IntStream.range(0, lines).toArray()));
        for (int side = 1; side < texts.size(); side++) {
            Alignment.Sequence other = sequenceOf(inner, side, fingerprints);
            partners.add(partnersIn(Alignment.of(first, other, rules.isPatient(), cancellation), lines));
        }
        List<Hunk> hunks = gaps(inner, partners);
        if (rules.has("iblank")) {
            hunks.replaceAll(hunk -> isBlank(hunk) ? hunk.ignored() : hunk);
        }
        return hunks;
    }

    private Alignment.Sequence sequenceOf(Hunk region, int side, Fingerprints fingerprints) {
        return new Alignment.Sequence(
                fingerprints.ofLines(linesOf(region, side)),
                rules.has("indent-heuristic")
                        ? new HunkEdgeScores(texts.get(side), region.from(side))
                        : HunkEdgeScores.EVEN);
    }

    /** Trimming pushes the first difference as low as it goes, which may be past its best place. */
    private Hunk withRoomToSlide(Hunk inner, Hunk region) {
        long room = rules.has("indent-heuristic") && inner.height() > 0
                ? Math.min(HunkPlacement.FARTHEST_RISE, inner.from(0) - region.from(0))
                : 0;
        return new Hunk(bySide(side -> inner.from(side) - room), bySide(inner::to));
    }

    private boolean isBlank(Hunk hunk) {
        for (int side = 0; side < texts.size(); side++) {
            Text lines = linesOf(hunk, side);
            for (long at = 0; at < lines.length(); at++) {
                if (lines.byteAt(at) != '\n' && !Rules.isWhite(lines.byteAt(at))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** For each line of the first text, its partner's index; negative if it has none. */
    private static int[] partnersIn(Alignment.Shared shared, int lines) {
        BitSet right = shared.right();
        int[] partners = new int[lines];
        for (int line = 0, partner = -1; line < lines; line++) {
            partner = shared.left().get(line) ? right.nextSetBit(partner + 1) : partner;
            partners[line] = shared.left().get(line) ? partner : -1;
        }
        return partners;
    }

    private List<Hunk> gaps(Hunk region, List<int[]> partners) {
        List<Hunk> hunks = new ArrayList<>();
        long[] next = bySide(region::from);
        for (int line = 0; line <= region.length(0); line++) {
            long[] common = new long[texts.size()];
            boolean isCommon = true;
            for (int side = 0; side < common.length; side++) {
                long partner = line < region.length(0) ? partners.get(side)[line] : region.length(side);
                isCommon &= partner >= 0;
                common[side] = region.from(side) + partner;
            }
            if (isCommon) {
                if (!Arrays.equals(next, common)) {
                    hunks.add(new Hunk(next.clone(), common));
                }
                Arrays.setAll(next, side -> common[side] + 1);
            }
        }
        return hunks;
    }

    /** Leaves out the lines that all start and end with. That takes no memory, however many they are. */
    private Hunk trimmed(Hunk region) {
        List<Text> parts = IntStream.range(0, texts.size())
                .mapToObj(side -> linesOf(region, side))
                .toList();
        Text first = parts.get(0);
        long shortest = parts.stream().mapToLong(Text::length).min().orElse(0);
        long head = shortest;
        for (Text other : parts.subList(1, parts.size())) {
            head = sameBytes(first, other, head, false);
        }
        head = first.lineStart(head);
        long tail = shortest - head;
        for (Text other : parts.subList(1, parts.size())) {
            tail = sameBytes(first, other, tail, true);
        }
        long before = first.lineOf(head) - 1;
        // The line that the tail starts in may be longer in another text.
        long after =
                Math.max(0, first.slice(first.length() - tail, first.length()).lineCount() - 1);
        return new Hunk(bySide(side -> region.from(side) + before), bySide(side -> region.to(side) - after));
    }

    private long sameBytes(Text one, Text other, long most, boolean backward) {
        for (long done = 0; done < most; done += BLOCK) {
            cancellation.check(done, most);
            int size = (int) Math.min(BLOCK, most - done);
            byte[] these = block(one, done, size, backward);
            byte[] those = block(other, done, size, backward);
            if (!Arrays.equals(these, those)) {
                return done + (backward ? sameAtEnd(these, those) : Arrays.mismatch(these, those));
            }
        }
        return most;
    }

    private static int sameAtEnd(byte[] these, byte[] those) {
        int differing = these.length - 1;
        while (these[differing] == those[differing]) {
            differing--;
        }
        return these.length - 1 - differing;
    }

    private static byte[] block(Text text, long skipped, int size, boolean backward) {
        long from = backward ? text.length() - skipped - size : skipped;
        return text.bytes(from, from + size);
    }

    private Text linesOf(Hunk region, int side) {
        Span bytes = region.bytes(side, texts.get(side));
        return texts.get(side).slice(bytes.from(), bytes.to());
    }

    private long[] bySide(IntToLongFunction value) {
        return IntStream.range(0, texts.size()).mapToLong(value).toArray();
    }
}
