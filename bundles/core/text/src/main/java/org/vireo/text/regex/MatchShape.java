package org.vireo.text.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Utf8;

/**
 * What every match of a pattern looks like, gathered as the pattern is translated: runs of places, each a set of bytes,
 * with gaps of unknown text between them. It may say less than is true, but never more.
 */
final class MatchShape {
    /** What the matcher is shown in place of an invalid byte. A required sees the byte itself, so cannot look for this. */
    static final byte SUBSTITUTE = 0x1a;

    /** A run that tells fewer bits than this would be found nearly everywhere. */
    private static final int LEAST_WORTH = 5;

    /** A leading run tells the matcher just where to try, so one worth this much is taken over any other. */
    private static final int AMPLE_WORTH = 24;

    /** Bounds what nested counts can make. */
    private static final int MOST_PLACES = 256;

    /** An empty set is a gap. */
    private final List<BitSet> places = new ArrayList<>();

    /** For each open group, and the pattern itself, where its branches start. */
    private final Deque<List<Integer>> groups = new ArrayDeque<>();

    private int atom;

    MatchShape() {
        open();
    }

    /** An atom that matches just this text. */
    void literal(String text) {
        atom = places.size();
        for (byte member : Utf8.encode(text)) {
            BitSet only = new BitSet();
            only.set(member & 0xff, member != SUBSTITUTE);
            places.add(only);
        }
    }

    /** An atom that matches one of these characters; anything, if there are none or not all are ASCII. */
    void oneOf(BitSet members) {
        atom = places.size();
        places.add(members.length() > 0x80 || members.get(SUBSTITUTE) ? new BitSet() : members);
    }

    /** Repeats the last atom so many times and, unless that is {@code exact}, perhaps more. */
    void repeat(int least, boolean exact) {
        List<BitSet> once = takeFrom(atom);
        int copies = 0;
        for (; copies < Math.min(least, MOST_PLACES) && places.size() < MOST_PLACES; copies++) {
            places.addAll(once);
        }
        if (!exact || copies < least) {
            places.add(new BitSet());
        }
    }

    /** The last atom is only looked for, and takes no room. */
    void dropAtom() {
        takeFrom(atom);
    }

    /** The same for all of the latest branch. */
    void dropBranch() {
        List<Integer> starts = groups.getFirst();
        takeFrom(starts.get(starts.size() - 1));
    }

    void open() {
        groups.push(new ArrayList<>(List.of(places.size())));
    }

    void branch() {
        groups.getFirst().add(places.size());
    }

    /** Of several branches, there is kept what any of them may start with. */
    void close() {
        List<Integer> starts = groups.pop();
        atom = starts.get(0);
        if (starts.size() == 1) {
            return;
        }
        List<List<BitSet>> branches = new ArrayList<>();
        int shortest = Integer.MAX_VALUE;
        for (int i = starts.size() - 1; i >= 0; i--) {
            List<BitSet> branch = takeFrom(starts.get(i));
            branches.add(branch);
            shortest = Math.min(shortest, runEnd(branch, 0));
        }
        for (int place = 0; place < shortest; place++) {
            BitSet any = new BitSet();
            for (List<BitSet> branch : branches) {
                any.or(branch.get(place));
            }
            places.add(any);
        }
        places.add(new BitSet());
    }

    /**
     * Ends the pattern, and gives a required for its most telling run, if it has one. With {@code ignoreCase}, that holds
     * only for ASCII text. With {@code leadingOnly}, no other run is considered.
     */
    @Nullable
    RequiredBytes sieve(boolean ignoreCase, boolean leadingOnly) {
        close();
        List<BitSet> best = List.of();
        int bestStart = 0;
        for (int start = 0; start < places.size(); start = runEnd(places, start) + 1) {
            List<BitSet> run =
                    places.subList(start, Math.min(runEnd(places, start), start + RequiredBytes.LONGEST_RUN));
            if (worth(run) > worth(best)) {
                best = run;
                bestStart = start;
            }
            if (leadingOnly || (bestStart == 0 && worth(best) >= AMPLE_WORTH)) {
                break;
            }
        }
        if (worth(best) < LEAST_WORTH || (ignoreCase && !addOtherCase(best))) {
            return null;
        }
        return new RequiredBytes(best, bestStart == 0);
    }

    /** Fails beyond ASCII, where the other case of a letter may have another length. */
    private static boolean addOtherCase(List<BitSet> run) {
        for (BitSet members : run) {
            if (members.length() > 0x80) {
                return false;
            }
            for (int small = 'a'; small <= 'z'; small++) {
                if (members.get(small) || members.get(Character.toUpperCase(small))) {
                    members.set(small);
                    members.set(Character.toUpperCase(small));
                }
            }
        }
        return true;
    }

    /** Roughly how many bits a run tells. */
    private static int worth(List<BitSet> run) {
        int bits = 0;
        for (BitSet members : run) {
            bits += Math.max(0, Integer.numberOfLeadingZeros(members.cardinality()) - 24);
        }
        return bits;
    }

    private static int runEnd(List<BitSet> places, int start) {
        int end = start;
        while (end < places.size() && !places.get(end).isEmpty()) {
            end++;
        }
        return end;
    }

    private List<BitSet> takeFrom(int start) {
        List<BitSet> tail = places.subList(start, places.size());
        List<BitSet> taken = new ArrayList<>(tail);
        tail.clear();
        return taken;
    }
}
