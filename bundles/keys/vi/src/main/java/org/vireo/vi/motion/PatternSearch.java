package org.vireo.vi.motion;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Selection;
import org.vireo.api.window.StatusItem;
import org.vireo.api.window.Viewport;
import org.vireo.vi.core.Modes;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** {@code / ? n N * #}, with the direction and offset that they remember. */
public final class PatternSearch {
    /** How far the search made at each key press looks, so that typing stays quick in a huge file. */
    private static final long PREVIEW_BYTES = 1 << 20;
    /** Within this much of a line's start, matches are counted from there, so that they never overlap. */
    private static final long RESCAN_BYTES = 1 << 12;

    private boolean forward = true;
    private SearchOffset offset = SearchOffset.NONE;
    private @Nullable SearchCount lastFound;

    Optional<Target> ask(Move move, boolean ahead) {
        Vi vi = move.vi();
        long top = vi.window().viewport().top();
        Optional<String> line;
        try {
            line = vi.get(Modes.class)
                    .prompting(() -> vi.get(LineEditor.class)
                            .read(new LineEditor.Request(
                                    ahead ? "/" : "?",
                                    "",
                                    "/",
                                    start -> LineEditor.Completions.NONE,
                                    typed -> preview(move, typed, ahead, top))));
        } finally {
            preview(move, "", ahead, top);
        }
        move.request().recordLine(line.orElseThrow(Request.Abandoned::new));
        return run(move, line.get(), ahead);
    }

    Optional<Target> again(Move move, boolean reversed) {
        // Even if it fails, the goal column is forgotten.
        move.vi().moveTo(move.at());
        Pattern pattern = move.vi().get(Search.class).use("", Patterns.Case.BY_OPTIONS);
        return find(move, pattern, move.at(), forward != reversed, move.count());
    }

    Optional<Target> word(Move move, boolean ahead, boolean whole) {
        Span word = CursorWord.find(move.vi());
        String literal = move.vi().get(Patterns.class).quote(move.text().string(word.from(), word.to()));
        // A pattern's word edges know nothing of iskeyword, so they go only beside letters and digits.
        String opening = whole && move.boundaries().isKeyword(Chars.at(move.text(), word.from())) ? "\\<" : "";
        String closing =
                whole && move.boundaries().isKeyword(Chars.at(move.text(), Chars.previous(move.text(), word.to())))
                        ? "\\>"
                        : "";
        forward = ahead;
        offset = SearchOffset.NONE;
        return find(
                move,
                move.vi().get(Search.class).use(opening + literal + closing, Patterns.Case.NEVER_SMART),
                word.from(),
                ahead,
                move.count());
    }

    /** {@code gd} and {@code gD}: the word's first use in this function, or in the file. */
    Optional<Target> declaration(Move move, boolean local) {
        Text text = move.text();
        Optional<Selection> selection = move.selection();
        word(move, true, true);
        move.vi().window().select(selection.orElse(null));
        long from = local ? text.lineStart(move.at()) : 0;
        while (from > 0 && !StructureMotions.hasSectionBrace(move, from, '{')) {
            from = Lines.previous(text, from);
        }
        while (from > 0 && !Lines.isBlank(text, from - 1)) {
            from = Lines.previous(text, from);
        }
        return move.vi()
                .get(Search.class)
                .use("", Patterns.Case.BY_OPTIONS)
                .matcher(text)
                .first(from, text.length())
                .flatMap(match -> Target.exclusive(match.start()))
                .map(Target::asJump);
    }

    /** {@code gn} and {@code gN}: the last pattern's match under the cursor, or else the next one. */
    public static Span matchFrom(Move move, boolean ahead) {
        Search search = move.vi().get(Search.class);
        Pattern pattern = search.use("", Patterns.Case.BY_OPTIONS);
        Text text = move.text();
        Optional<Match> here = pattern.matcher(text)
                .last(text.lineStart(move.at()), move.at() + 1)
                .filter(match -> Math.max(match.end(), match.start() + 1) > move.at()
                        && move.selection().isEmpty());
        Match match = here.orElseGet(
                () -> search.find(pattern, text, ahead ? Chars.next(text, move.at()) : move.at(), ahead));
        for (long left = move.count(); left > 1; left--) {
            move.vi().checkInterrupt();
            match = search.find(
                    pattern,
                    text,
                    ahead ? Math.max(match.end(), Chars.next(text, match.start())) : match.start(),
                    ahead);
        }
        return new Span(match.start(), match.end());
    }

    /** Runs a typed search, and any that follow it after a semicolon. */
    private Optional<Target> run(Move move, String line, boolean ahead) {
        Patterns patterns = move.vi().get(Patterns.class);
        char delimiter = ahead ? '/' : '?';
        int end = patterns.endOf(line, 0, delimiter);
        int semicolon = line.indexOf(';', end);
        forward = ahead;
        if (!line.isEmpty()) {
            offset = SearchOffset.parse(
                    line.substring(Math.min(end + 1, line.length()), semicolon < 0 ? line.length() : semicolon));
        }
        Pattern pattern = move.vi()
                .get(Search.class)
                .use(offset.narrow(patterns.unguard(line.substring(0, end), delimiter)), offset.caseRule());
        Optional<Target> found = find(move, pattern, move.at(), ahead, move.count());
        if (semicolon < 0) {
            return found;
        }
        if (!line.startsWith("/", semicolon + 1) && !line.startsWith("?", semicolon + 1)) {
            throw new EditorException("A / or ? must follow the ;");
        }
        return found.flatMap(first -> run(
                new Move(move.request(), move.text(), first.offset(), move.operator()),
                line.substring(semicolon + 2),
                line.charAt(semicolon + 1) == '/'));
    }

    private Optional<Target> find(Move move, Pattern pattern, long from, boolean ahead, long count) {
        long at = offset.originOf(move.text(), from);
        long matchStart = at;
        for (long left = count; left > 0; left--) {
            move.vi().checkInterrupt();
            Match match = next(move, pattern, at, ahead);
            at = offset.origin(move.text(), match);
            matchStart = match.start();
            if (left == 1 && offset.selects(move.vi().settings().flag("autoselect")) && !move.hasOperator()) {
                move.vi().window().select(new Selection(Shape.CHARACTERS, match.start()));
                return Target.inclusive(Math.max(match.start(), Chars.previous(move.text(), match.end())))
                        .map(Target::asJump);
            }
        }
        Optional<Target> reached = offset.target(move.text(), at)
                .map(target -> new Target(
                                LineMotions.reachable(move, target.offset()),
                                target.kind(),
                                target.goal(),
                                target.traits())
                        .asJump());
        if (reached.isPresent()) {
            showCount(
                    move.vi(),
                    new SearchCount(
                            move.vi(), pattern, matchStart, reached.get().offset()));
        }
        return reached;
    }

    private void showCount(Vi vi, SearchCount count) {
        if (lastFound == null) {
            vi.editor()
                    .offer(
                            StatusItem.class,
                            new StatusItem(
                                    "searchcount",
                                    window -> requireNonNull(lastFound).shownIn(window)));
        }
        lastFound = count;
    }

    private Match next(Move move, Pattern pattern, long from, boolean ahead) {
        Text text = move.text();
        long start = Math.max(text.lineStart(from), Chars.start(text, Math.max(0, from - RESCAN_BYTES)));
        long end = ahead ? Lines.next(text, from) : from;
        Pattern.Matcher matcher = pattern.matcher(text);
        Match before = null;
        for (Optional<Match> found = matcher.first(start, end); found.isPresent(); ) {
            Match match = found.get();
            long origin = offset.origin(text, match);
            if (ahead && Lines.onCharacter(text, origin) > from) {
                return match;
            }
            before = !ahead && origin < from ? match : before;
            found = matcher.first(Math.max(match.end(), Chars.next(text, match.start())), end);
        }
        return before != null ? before : move.vi().get(Search.class).find(pattern, text, ahead ? end : start, ahead);
    }

    private static void preview(Move move, String typed, boolean ahead, long top) {
        Vi vi = move.vi();
        if (!vi.settings().flag("incsearch")) {
            return;
        }
        Optional<Match> match = typed.isEmpty() ? Optional.empty() : nearby(move, typed, ahead);
        if (vi.cursor() != move.at()) {
            vi.window().viewport().place(top, Viewport.Place.TOP);
        }
        vi.moveKeepingGoal(match.map(Match::start).orElse(move.at()));
        vi.get(Screen.class)
                .spotlight(
                        match.map(found -> new Span(found.start(), found.end())).orElse(null));
    }

    private static Optional<Match> nearby(Move move, String typed, boolean ahead) {
        try {
            Patterns patterns = move.vi().get(Patterns.class);
            Pattern.Matcher matcher = patterns.compile(
                            typed.substring(0, patterns.endOf(typed, 0, ahead ? '/' : '?')), Patterns.Case.BY_OPTIONS)
                    .matcher(move.text());
            long at = move.at();
            long length = move.text().length();
            Optional<Match> match = ahead
                    ? matcher.first(Chars.next(move.text(), at), at + PREVIEW_BYTES)
                    : matcher.last(Math.max(0, at - PREVIEW_BYTES), at);
            boolean wraps = length <= PREVIEW_BYTES && move.vi().settings().get(OptionKeys.WRAPSCAN);
            return match.isPresent() || !wraps ? match : ahead ? matcher.first(0, length) : matcher.last(0, length);
        } catch (EditorException notYetAPattern) {
            return Optional.empty();
        }
    }
}
