package org.vireo.text.regex;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Sweep;
import org.vireo.api.text.Text;

/** Remembers the last pattern, and searches round the end of a text. */
final class LastSearch implements Search {
    private static final int NEAR_BYTES = 1 << 17;

    private final Editor editor;
    private final Settings settings;
    private @Nullable String source;
    private Patterns.Case rule = Patterns.Case.BY_OPTIONS;
    private boolean lit;

    LastSearch(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
    }

    @Override
    public Pattern use(String given, Patterns.Case givenRule) {
        String chosen = given.isEmpty() ? source : given;
        if (chosen == null) {
            throw new EditorException("No previous pattern");
        }
        Patterns.Case chosenRule = given.isEmpty() && givenRule == Patterns.Case.BY_OPTIONS ? rule : givenRule;
        Pattern pattern = editor.get(Patterns.class).compile(chosen, chosenRule);
        if (!settings.flag("saveregexp")) {
            return pattern;
        }
        if (!chosen.equals(source)) {
            editor.get(Registers.class).set('/', Clip.characters(Text.of(chosen)));
        }
        source = chosen;
        rule = chosenRule;
        lit = true;
        return pattern;
    }

    @Override
    public Pattern usePlain(String text, Patterns.Case givenRule) {
        Patterns patterns = editor.get(Patterns.class);
        return use(Stream.of(text.split("\n", -1)).map(patterns::quote).collect(Collectors.joining("\\n")), givenRule);
    }

    @Override
    public Optional<String> lastSource() {
        return Optional.ofNullable(source);
    }

    @Override
    public Optional<Pattern> highlighted() {
        if (source == null || !lit || !settings.flag("hlsearch")) {
            return Optional.empty();
        }
        return Optional.of(editor.get(Patterns.class).compile(source, rule));
    }

    @Override
    public Match find(Pattern pattern, Text text, long from, boolean forward) {
        Pattern.Matcher matcher = pattern.matcher(text);
        Optional<Match> match = forward ? first(pattern, text, from, text.length()) : matcher.last(0, from);
        if (match.isPresent()) {
            return match.get();
        }
        if (!settings.get(OptionKeys.WRAPSCAN)) {
            throw new EditorException(
                    "Search hit " + (forward ? "BOTTOM" : "TOP") + " without a match for: " + pattern);
        }
        Match wrapped = (forward ? first(pattern, text, 0, from) : matcher.last(from, text.length()))
                .orElseThrow(() -> new EditorException("Pattern not found: " + pattern));
        if (!settings.lists(OptionKeys.SHORTMESS, "s")) {
            editor.get(Messages.class)
                    .warning(forward ? "Search hit BOTTOM, continuing at TOP" : "Search hit TOP, continuing at BOTTOM");
        }
        return wrapped;
    }

    /** Most matches are near. Beyond that, all cores look for the piece that has one. */
    private Optional<Match> first(Pattern pattern, Text text, long from, long to) {
        Pattern.Matcher matcher = pattern.matcher(text);
        if (!pattern.isLineByLine() || !Sweep.isWorthwhile(new Span(from, to))) {
            return matcher.first(from, to);
        }
        long near = Math.min(to, Lines.next(text, from + NEAR_BYTES));
        return matcher.first(from, near).or(() -> {
            long[] resume = {to};
            new Sweep(text, editor.cancellation())
                    .over(
                            new Span(near, to),
                            (lines, offset) -> pattern.matcher(lines)
                                    .first(0, lines.length())
                                    .isPresent(),
                            (piece, hasMatch) -> {
                                resume[0] = hasMatch ? piece.from() : to;
                                return !hasMatch;
                            });
            return resume[0] < to ? matcher.first(resume[0], to) : Optional.empty();
        });
    }

    Runnable keep() {
        String kept = source;
        Patterns.Case keptRule = rule;
        boolean wasLit = lit;
        return () -> {
            if (!Objects.equals(kept, source)) {
                editor.get(Registers.class).set('/', Clip.characters(Text.of(Objects.requireNonNullElse(kept, ""))));
                lit = wasLit;
            }
            source = kept;
            rule = keptRule;
        };
    }

    void dim() {
        lit = false;
    }
}
