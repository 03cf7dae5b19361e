package org.vireo.modeless;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Finder;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Finds and replaces one pattern in one window. */
final class PatternFinder implements Finder {
    private final CurrentWindow here;
    private final Pattern pattern;
    private final BiPredicate<Text, Match> accepted;

    /** The matcher keeps what it has read, so it serves for as long as the text is the same. */
    private Text searched;

    private Pattern.Matcher matcher;

    PatternFinder(CurrentWindow here, Pattern pattern, BiPredicate<Text, Match> accepted) {
        this.here = here;
        this.pattern = pattern;
        this.accepted = accepted;
        searched = here.buffer().text();
        matcher = pattern.matcher(searched);
    }

    @Override
    public Optional<Match> next(long from, boolean forward) {
        catchUp();
        return forward ? first(from, searched.length()) : last(from);
    }

    @Override
    public Replaced replace(Span within, long most, Text replacement, Function<Match, Answer> ask) {
        long at = within.from();
        long to = within.to();
        Replaced done = new Replaced(0, 0, at, Answer.NO);
        while (done.found() < most) {
            catchUp();
            Match match = first(at, to).orElse(null);
            if (match == null) {
                break;
            }
            Answer answer = ask.apply(match);
            if (!searched.equals(here.buffer().text())) {
                throw new EditorException("The text has changed meanwhile");
            }
            if (answer == Answer.STOP) {
                return new Replaced(done.found(), done.replaced(), done.end(), answer);
            }
            if (answer == Answer.ALL) {
                return replaceAll(new Span(match.start(), to), most, replacement, done);
            }
            boolean agreed = answer == Answer.YES;
            long growth = agreed ? growthOf(match, replacement) : 0;
            if (agreed) {
                here.buffer().replace(match.start(), match.end(), replacement);
            }
            done = new Replaced(done.found() + 1, done.replaced() + (agreed ? 1 : 0), match.end() + growth, answer);
            here.moveTo(done.end());
            at = after(match) + growth;
            to += growth;
        }
        return done;
    }

    private Replaced replaceAll(Span within, long most, Text replacement, Replaced before) {
        long count = 0;
        long growth = 0;
        long end = before.end();
        try (Buffer.Batch batch = here.buffer().batch()) {
            for (long at = within.from(); before.found() + count < most; count++) {
                Match match = first(at, within.to()).orElse(null);
                if (match == null) {
                    break;
                }
                batch.replace(match.start(), match.end(), replacement);
                growth += growthOf(match, replacement);
                end = match.end() + growth;
                at = after(match);
            }
        }
        return new Replaced(before.found() + count, before.replaced() + count, end, Answer.ALL);
    }

    private void catchUp() {
        if (!searched.equals(here.buffer().text())) {
            searched = here.buffer().text();
            matcher = pattern.matcher(searched);
        }
    }

    private Optional<Match> first(long from, long to) {
        for (long at = from; ; ) {
            here.editor().cancellation().check(at, searched.length());
            Optional<Match> match = matcher.first(at, to);
            if (match.isEmpty() || accepted.test(searched, match.get())) {
                return match;
            }
            at = Chars.next(searched, match.get().start());
        }
    }

    private Optional<Match> last(long before) {
        for (long at = before; ; ) {
            here.editor().cancellation().check(searched.length() - at, searched.length());
            Optional<Match> match = matcher.last(0, at);
            if (match.isEmpty() || accepted.test(searched, match.get())) {
                return match;
            }
            at = match.get().start();
        }
    }

    private static long growthOf(Match match, Text replacement) {
        return replacement.length() - (match.end() - match.start());
    }

    /** The last search may have been a pattern of ex's, which can match nothing at all. */
    private static long after(Match match) {
        return Math.max(match.end(), match.start() + 1);
    }
}
