package org.vireo.keys.tvx;

import java.util.Optional;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Finder;
import org.vireo.api.search.Match;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Finds patterns. The cursor goes past the match, which becomes the last thing. No search goes round an end. */
final class FindCommands {
    private final Tvx tvx;

    String pattern = "";
    boolean backward;
    Text found = Text.EMPTY;

    FindCommands(Tvx tvx) {
        this.tvx = tvx;
    }

    /** Reads a pattern, or keeps the last if none is given, and finds it. */
    void ask(long count) {
        String given = tvx.console.pattern(count < 0 ? "Find back? " : "Find? ");
        pattern = given.isEmpty() ? pattern : given;
        backward = count < 0;
        find(count);
    }

    /** Counts in the direction that the pattern was first looked for in. */
    void findOnward(long count) {
        find(backward ? -count : count);
    }

    void find(long count) {
        if (pattern.isEmpty()) {
            throw new EditorException("No pattern to find");
        }
        Parameters parameters = tvx.parameters;
        String source =
                new WildCards(tvx.get(Patterns.class), parameters.wildCards, parameters.userSet).translate(pattern);
        Text text = tvx.cursor.text();
        // The last newline alone is never a match, since the cursor could not go past it.
        Finder finder = tvx.cursor
                .caret()
                .finder(
                        tvx.get(Search.class)
                                .use(source, parameters.anyCase ? Patterns.Case.IGNORED : Patterns.Case.EXACT),
                        (searched, match) -> match.start() < tvx.cursor.end());
        long at = tvx.cursor.at();
        Match match = null;
        for (long left = Math.abs(count); left > 0; left--) {
            match = (count > 0 ? finder.next(at, true) : before(finder, at))
                    .orElseThrow(() -> new EditorException("Not found: " + Display.shown(pattern)));
            at = match.end();
        }
        if (match != null) {
            found = text.slice(match.start(), match.end());
            tvx.cursor.moveTo(at);
            tvx.cursor.leave(new LastThing(new Span(match.start(), match.end()), false, false));
        }
    }

    void insertFound() {
        if (found.isEmpty()) {
            throw new EditorException("Nothing has been found");
        }
        tvx.cursor.caret().insert(found);
    }

    /** A match that ends at the cursor is the one just found, and is passed over. */
    private Optional<Match> before(Finder finder, long at) {
        boolean fromLineBefore = tvx.interpreter.dialect() == Dialect.VIX;
        Optional<Match> match = finder.next(fromLineBefore ? tvx.cursor.text().lineStart(at) : at, false);
        while (match.isPresent() && match.get().end() >= at) {
            match = finder.next(match.get().start(), false);
        }
        return match;
    }
}
