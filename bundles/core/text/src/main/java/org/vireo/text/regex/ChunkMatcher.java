package org.vireo.text.regex;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import org.joni.Option;
import org.joni.Region;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.ByteScan;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** Runs Joni, which needs an array, over a text of any size, one chunk of whole lines at a time. */
final class ChunkMatcher implements Pattern.Matcher {
    /** Chunks start small, since most matches are near, and grow while the search goes on. */
    private static final int FIRST_CHUNK = 1 << 10;

    private static final int LARGEST_CHUNK = 1 << 18;
    /** A chunk reaches at most this far for the ends of its lines. In a longer line, it is the longest sure match. */
    private static final int REACH = 8 << 20;
    /** How far past its chunk a match that spans lines can go. */
    private static final int OVERLAP = 64 << 10;
    /** The same, if the pattern can pass over anything. */
    private static final int FAR_OVERLAP = 1 << 20;

    private final JoniPattern pattern;
    private final Translation translation;
    private final Text text;
    private final Cancellation cancellation;
    private final Function<Term.Place, LongPredicate> places;
    private int chunkSize = FIRST_CHUNK;
    private @Nullable Chunk chunk;

    ChunkMatcher(
            JoniPattern pattern, Text text, Cancellation cancellation, Function<Term.Place, LongPredicate> places) {
        this.places = places;
        this.pattern = pattern;
        translation = pattern.translation;
        this.text = text;
        this.cancellation = cancellation;
    }

    @Override
    public Optional<Match> first(long from, long to) {
        // With \zs, a match that starts here may have begun earlier in the line.
        return first(
                !translation.markers().start().isEmpty() ? Math.max(text.lineStart(from), from - OVERLAP) : from,
                from,
                to);
    }

    @Override
    public Optional<Match> following(long end, long to) {
        return first(end, end, to);
    }

    private Optional<Match> first(long firstAttempt, long from, long to) {
        long limit = Math.min(to, text.length());
        for (long at = firstAttempt; at < limit; ) {
            Chunk near = chunkAt(at, limit);
            Found found = near.search(at, Math.min(limit, near.searchable));
            if (found == null) {
                at = near.searchable;
            } else if (found.start() >= from && !near.partsCharacter(found.attempt())) {
                return found.start() < limit ? Optional.of(found) : Optional.empty();
            } else {
                at = Chars.next(text, found.attempt());
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Match> last(long from, long to) {
        long stride = FIRST_CHUNK;
        for (long end = Math.min(to, text.length()); end > from; stride = Math.min(2 * stride, LARGEST_CHUNK)) {
            long roughly = Math.max(from, end - stride);
            long start = Math.max(text.lineStart(roughly), Chars.start(text, Math.max(0, roughly - OVERLAP)));
            Optional<Match> last = Optional.empty();
            // As in vi, each match is looked for after the end of the one before.
            for (Optional<Match> match = first(start, end); match.isPresent(); match = first(after(match.get()), end)) {
                last = match.get().start() >= from ? match : last;
            }
            if (last.isPresent()) {
                return last;
            }
            end = start;
        }
        return Optional.empty();
    }

    private long after(Match match) {
        return match.end() > match.start()
                ? Math.min(match.end(), text.lineEnd(match.start()) + 1)
                : Chars.next(text, match.start());
    }

    private Chunk chunkAt(long at, long limit) {
        if (chunk == null || at < chunk.first || at >= chunk.searchable) {
            cancellation.check();
            if (Thread.currentThread().isInterrupted()) {
                throw new Cancelled();
            }
            long start = Math.max(text.lineStart(at), Chars.start(text, Math.max(0, at - OVERLAP)));
            int overlap = translation.has(Translation.Trait.REACHES_FAR) ? FAR_OVERLAP : OVERLAP;
            long wanted = Math.min(limit - 1, at + (overlap == OVERLAP ? chunkSize : LARGEST_CHUNK));
            long searchable = Lines.next(text, wanted);
            long end = translation.spansLines() ? Math.min(text.length(), searchable + overlap) : searchable;
            if (searchable - wanted > 2L * REACH) {
                searchable = Chars.start(text, wanted + REACH);
                end = Chars.start(text, wanted + 2L * REACH);
            }
            chunk = new Chunk(lookedBehind(start), start, searchable, end);
            chunkSize = Math.min(2 * chunkSize, LARGEST_CHUNK);
        }
        return chunk;
    }

    /** A pattern that looks behind may see the line before. */
    private long lookedBehind(long start) {
        return start > 0 && translation.spansLines() && translation.has(Translation.Trait.LOOKS_BEHIND)
                ? Math.max(text.lineStart(start - 1), Chars.start(text, Math.max(0, start - OVERLAP)))
                : start;
    }

    /** Bytes from {@code start}, in which matches may begin from {@code first} and before {@code searchable}. */
    private final class Chunk {
        final long start;
        final long first;
        final long searchable;
        private final byte[] array;
        private final Text bytes;
        private final int options;
        private final @Nullable RequiredBytes required;

        /** Made at the first place that gets through the required. */
        private @Nullable Engine engine;

        private boolean hasClusters;

        /** Two stretches known to hold no newline: in a very long line, each search would else scan for its end. */
        private final LineEnds boundLine = new LineEnds();

        private final LineEnds hitLine = new LineEnds();

        Chunk(long start, long first, long searchable, long end) {
            this.first = first;
            this.start = start;
            this.searchable = searchable;
            array = text.bytes(start, end);
            bytes = Text.of(array);
            options = (text.byteAt(start - 1) == '\n' ? 0 : Option.NOTBOL)
                    | (text.byteAt(end - 1) == '\n' ? 0 : Option.NOTEOL);
            // Beyond ASCII, one letter can be the other case of two.
            required = translation.ignoreCase() && isBeyondAscii() ? null : translation.required();
        }

        @Nullable
        Found search(long from, long to) {
            int at = (int) (from - start);
            int end = (int) (to - start);
            // Joni's bound is on the whole match, not on its start.
            int bound = translation.spansLines() ? array.length : boundLine.after(array, end - 1);
            int found = required == null
                    ? engine().run(at, translation.isBeyondJoni() ? end : bound, false)
                    : sift(required, at, end, bound);
            return found < 0 || found >= end ? null : new Found(engine().groups(), bytes, start, translation);
        }

        /** Tries only where the sieve's run is: just there if matches start with it, and else in its line. */
        private int sift(RequiredBytes required, int from, int to, int bound) {
            for (int at = from; at < to; ) {
                int hit = required.find(array, at, bound);
                if (hit < 0) {
                    break;
                }
                int next = required.isLeading() ? hit + 1 : hitLine.after(array, hit);
                int found = required.isLeading()
                        ? engine().run(hit, bound, true)
                        : engine().run(ByteScan.afterLastNewline(array, at, hit), next, false);
                if (found >= 0) {
                    return found;
                }
                cancellation.check();
                at = next;
            }
            return -1;
        }

        private Engine engine() {
            if (engine == null) {
                byte[] clean = survey();
                engine = pattern.compiledFor(translation.ignoreCase() && isBeyondAscii(), hasClusters)
                        .on(clean, options, this::placeTest);
            }
            return engine;
        }

        private IntPredicate placeTest(Term.Place place) {
            LongPredicate test = places.apply(place);
            return index -> test.test(start + index);
        }

        boolean partsCharacter(long offset) {
            return hasClusters && !pattern.startsWithMark() && Chars.start(bytes, offset - start) != offset - start;
        }

        private boolean isBeyondAscii() {
            return ByteScan.nextNonAscii(array, 0, array.length) < array.length;
        }

        /** Looks for clusters, and gives SUB for each invalid byte, since Joni would swallow the good ones after it. */
        private byte[] survey() {
            byte[] clean = array;
            for (int at = ByteScan.nextNonAscii(array, 0, array.length); at < array.length; ) {
                int codePoint = Utf8.codePointAt(bytes, at);
                hasClusters = hasClusters || Chars.isMark(codePoint) || (codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF);
                if (Utf8.isRaw(codePoint)) {
                    clean = clean == array ? array.clone() : clean;
                    clean[at] = MatchShape.SUBSTITUTE;
                }
                at = ByteScan.nextNonAscii(array, at + Utf8.length(codePoint), array.length);
            }
            return clean;
        }
    }

    /** Finds the ends of lines in one array, and remembers the last. */
    private static final class LineEnds {
        private int from;
        private int newline = -1;

        /** The index after the newline that ends the line holding an index; the length, if there is none. */
        int after(byte[] bytes, int index) {
            if (index < from || index > newline) {
                from = index;
                newline = ByteScan.nextNewline(bytes, index, bytes.length);
            }
            return Math.min(newline + 1, bytes.length);
        }
    }

    private record Found(Region region, Text bytes, long base, Translation translation) implements Match {
        long attempt() {
            return base + region.getBeg(0);
        }

        @Override
        public long start() {
            return marked(translation.markers().start(), attempt());
        }

        @Override
        public long end() {
            return Math.max(start(), marked(translation.markers().end(), base + region.getEnd(0)));
        }

        @Override
        public long cursor() {
            return marked(translation.markers().cursor(), start());
        }

        @Override
        public Text group(int number) {
            if (number == 0) {
                return bytes.slice(start() - base, end() - base);
            }
            int group =
                    number < translation.groups().size() ? translation.groups().get(number) : -1;
            // After backtracking out of a repeated group, Joni can leave its start beyond its end.
            return group < 0 || region.getBeg(group) < 0 || region.getEnd(group) < region.getBeg(group)
                    ? Text.EMPTY
                    : bytes.slice(region.getBeg(group), region.getEnd(group));
        }

        /** Of several markers, the last that the match passed. */
        private long marked(List<Integer> groups, long otherwise) {
            int last = -1;
            for (int group : groups) {
                last = Math.max(last, region.getBeg(group));
            }
            return last < 0 ? otherwise : base + last;
        }
    }
}
