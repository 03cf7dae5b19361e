package org.vireo.ex.command;

import java.util.Optional;
import java.util.function.Predicate;
import org.vireo.api.core.Cancellation;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Walks the matches that a substitution takes: the nth of each line or, if that is 0, all of them. */
final class Occurrences {
    private final Text text;
    private final Pattern.Matcher matcher;
    private final boolean spansLines;
    private final long nth;
    private final Cancellation cancellation;
    private boolean stopped;
    private long joinedAt = -1;
    private long lastEnd = -1;
    private Tally tally = Tally.NONE;

    /** Whether anything matched, how many matches counted, and on how many lines. */
    record Tally(boolean matched, long matches, long lines) {
        static final Tally NONE = new Tally(false, 0, 0);

        Tally plus(Tally other) {
            return new Tally(matched || other.matched, matches + other.matches, lines + other.lines);
        }
    }

    Occurrences(Text text, Pattern pattern, long nth, Cancellation cancellation) {
        this.text = text;
        this.nth = nth;
        this.cancellation = cancellation;
        matcher = pattern.matcher(text);
        spansLines = pattern.spansLines();
    }

    /** Gives each match in some lines to {@code take}, which tells whether it counts. */
    Tally walk(Span lines, Predicate<Match> take) {
        tally = Tally.NONE;
        lastEnd = -1;
        for (long at = lines.from(); at < lines.to() && !stopped; ) {
            Optional<Match> first = firstFrom(at, lines.to());
            if (first.isPresent() && at == joinedAt && first.get().end() == at) {
                // The last match took the newline before this, so the line goes on.
                first = after(at, text.lineEnd(at));
                at = first.isEmpty() ? Lines.next(text, at) : at;
                if (first.isEmpty()) {
                    continue;
                }
            }
            at = first.isEmpty() ? lines.to() : inLine(first.get(), take);
        }
        return tally;
    }

    /** What stands before a match's {@code \zs} may lie in the line that the last match was in. */
    private Optional<Match> firstFrom(long at, long to) {
        return spansLines && lastEnd >= 0 && lastEnd < at
                ? matcher.following(lastEnd, to)
                        .filter(match -> match.start() >= at)
                        .or(() -> matcher.first(at, to))
                : matcher.first(at, to);
    }

    /** Makes the match being taken the last. */
    void stop() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }

    /** Deals with the line of a match, and returns where to search next. */
    private long inLine(Match first, Predicate<Match> take) {
        long lineEnd = text.lineEnd(first.start());
        long counted = 0;
        Match match = first;
        for (long number = 1; ; number++) {
            cancellation.check();
            if ((nth == 0 || number == nth) && take.test(match)) {
                counted++;
            }
            Optional<Match> next = number == nth || stopped ? Optional.empty() : after(match.end(), lineEnd);
            if (next.isEmpty()) {
                break;
            }
            match = next.get();
        }
        tally = tally.plus(new Tally(true, counted, Math.min(1, counted)));
        lastEnd = match.end();
        joinedAt = nth == 0 && match.end() > lineEnd ? match.end() : -1;
        return Math.max(lineEnd + 1, match.end());
    }

    /** As in Vim, only a pattern that can match a newline is tried once more at the line's end. */
    private Optional<Match> after(long end, long lineEnd) {
        long last = spansLines && nth == 0 ? lineEnd : lineEnd - 1;
        Optional<Match> next = end > last ? Optional.empty() : matcher.following(end, lineEnd + 1);
        if (next.isEmpty() || next.get().end() != end) {
            return next;
        }
        // An empty match just where the last one ended does not count.
        long further = Chars.next(text, end);
        return further > last ? Optional.empty() : matcher.following(further, lineEnd + 1);
    }
}
