package org.vireo.vi.insert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.vi.core.Vi;

/** Finds the completions of what stands before the cursor: words, lines, file names or tags. */
final class Candidates {
    static final int MOST = 200;

    /** How far either way text is searched, so that the key stays quick in a huge file. */
    private static final long REACH = 4 << 20;

    private static final long DICTIONARY_REACH = 32 << 20;

    /** The most bytes before the cursor that are completed. */
    private static final long LONGEST_START = 1 << 12;

    private final Vi vi;

    Candidates(Vi vi) {
        this.vi = vi;
    }

    /** Words, nearest first: of this buffer or, if {@code everywhere}, of all that {@code complete} lists. */
    Completion words(int key, boolean everywhere) {
        String typed = before(vi.boundaries()::isKeyword);
        boolean forward = key == Keys.control('N');
        Pattern pattern = wordsStarting(typed);
        Stream<String> found = sources(everywhere)
                .flatMap(item -> item.equals("t") || item.equals("]")
                        ? tagNamesIfAny(typed)
                        : matches(item, pattern, this::keywordAt, typed, forward));
        // As in Vim, a match has at least two characters, and may be just what was typed.
        return new Completion(
                typed, inCaseOf(typed, found.filter(word -> word.codePointCount(0, word.length()) > 1)), key, forward);
    }

    /** The words in the files of {@code dictionary}. */
    Completion dictionaryWords() {
        String typed = before(vi.boundaries()::isKeyword);
        requireFiles("dictionary");
        return new Completion(
                typed,
                inCaseOf(typed, matches("k", wordsStarting(typed), this::keywordAt, typed, true)),
                Keys.control('K'),
                true);
    }

    /** Each word of {@code thesaurus} that starts so, and then the others of its line. */
    Completion synonyms() {
        String typed = before(vi.boundaries()::isKeyword);
        requireFiles("thesaurus");
        Pattern pattern = wordsStarting(typed);
        Pattern any = wordsStarting("");
        Stream<String> found = matches("s", pattern, this::lineOfKeyword, typed, true)
                .map(line -> Text.of(line + "\n"))
                .flatMap(line -> Stream.of(pattern, any)
                        .flatMap(wanted -> find(wanted, this::keywordAt, line, 0, line.length()).stream()));
        return new Completion(typed, found, Keys.control('T'), true);
    }

    private void requireFiles(String option) {
        if (vi.settings().string(option).isEmpty()) {
            throw new EditorException("The option " + option + " names no file");
        }
    }

    private Stream<String> sources(boolean everywhere) {
        return WordSources.items(everywhere ? vi.settings().string("complete") : ".").stream();
    }

    private Pattern wordsStarting(String typed) {
        Patterns patterns = vi.get(Patterns.class);
        return patterns.compile(
                typed.isEmpty() ? "\\S" : patterns.quote(typed),
                infersCase() ? Patterns.Case.NEVER_SMART : Patterns.Case.BY_OPTIONS);
    }

    private Stream<String> inCaseOf(String typed, Stream<String> words) {
        return infersCase() ? words.map(word -> InferredCase.of(word, typed)) : words;
    }

    private boolean infersCase() {
        return vi.settings().flag("infercase") && vi.settings().get(OptionKeys.IGNORECASE);
    }

    /** Lines, without their indents, looking upward first. */
    Completion lines() {
        String typed = before(c -> true).stripLeading();
        String escape = vi.settings().get(OptionKeys.MAGIC) ? "" : "\\";
        String pattern = "^\\s" + escape + "*" + vi.get(Patterns.class).quote(typed) + escape + ".\\+";
        Pattern compiled = vi.get(Patterns.class).compile(pattern, Patterns.Case.BY_OPTIONS);
        Stream<String> found = sources(true)
                .flatMap(item -> matches(
                        item,
                        compiled,
                        (text, match) -> new Span(match.start(), match.end()),
                        before(c -> true),
                        false));
        return new Completion(
                typed, found.map(String::stripLeading).filter(line -> !line.isEmpty()), Keys.control('L'), false);
    }

    Completion files() {
        String typed = before(c -> Chars.isWord(c) || "/.-+,~$".indexOf(c) >= 0);
        Stream<String> names =
                vi.get(FileNames.class).complete(typed).stream().map(name -> name.replaceAll("\\\\(.)", "$1"));
        return new Completion(typed, names.filter(name -> !name.equals(typed)), Keys.control('F'), true);
    }

    /** What the line would be completed with, were it a command line. */
    Completion exWords() {
        String line = before(c -> true);
        LineEditor.Completions found = vi.get(Ex.class).complete(line);
        return new Completion(line.substring(found.from()), found.candidates().stream(), '\t', true);
    }

    Completion tags() {
        String typed = before(vi.boundaries()::isKeyword);
        return new Completion(typed, tagNames(typed), Keys.control(']'), true);
    }

    private Stream<String> tagNames(String typed) {
        return vi.editor().extensions().find(ExCommand.class, "tag").stream()
                .flatMap(tag -> tag.completer().apply(vi.editor(), typed).stream())
                .filter(name -> !name.equals(typed));
    }

    /** Among other sources, it is no failure that there are no tags. */
    private Stream<String> tagNamesIfAny(String typed) {
        try {
            return tagNames(typed).toList().stream();
        } catch (Cancelled e) {
            throw e;
        } catch (EditorException noTags) {
            return Stream.empty();
        }
    }

    private Span lineOfKeyword(Text text, Match match) {
        Span word = keywordAt(text, match);
        return word.isEmpty() ? word : new Span(text.lineStart(word.from()), text.lineEnd(word.from()));
    }

    /** The keyword that starts where a match does. If none does, an empty span from which to search on. */
    private Span keywordAt(Text text, Match match) {
        Boundaries words = vi.boundaries();
        long end = match.start();
        while (end - match.start() <= LONGEST_START && words.isKeyword(Chars.at(text, end))) {
            end = Chars.next(text, end);
        }
        boolean starts = match.start() == 0 || !words.isKeyword(Chars.at(text, Chars.previous(text, match.start())));
        end = Math.max(end, match.end());
        return new Span(starts ? match.start() : end, end);
    }

    private String before(IntPredicate belongs) {
        Text text = vi.text();
        long start = vi.cursor();
        while (text.byteAt(start - 1) != '\n'
                && vi.cursor() - start < LONGEST_START
                && belongs.test(Chars.at(text, Chars.previous(text, start)))) {
            start = Chars.previous(text, start);
        }
        return text.string(start, vi.cursor());
    }

    /**
     * What lies at a pattern's matches in an item of {@code complete}. In this buffer, that is going round from the
     * cursor, but for the match at what was typed.
     */
    private Stream<String> matches(
            String item, Pattern pattern, BiFunction<Text, Match, Span> extent, String typed, boolean forward) {
        if (!item.equals(".")) {
            long reach = item.startsWith("k") || item.startsWith("s") ? DICTIONARY_REACH : REACH;
            return new WordSources(vi)
                    .of(item)
                    .flatMap(text -> inOrder(find(pattern, extent, text, 0, reach), forward));
        }
        long start = vi.cursor() - Utf8.encode(typed).length;
        List<String> here = find(pattern, extent, vi.text(), Math.max(vi.cursor(), start + 1), vi.cursor() + REACH);
        here.addAll(find(pattern, extent, vi.text(), Math.max(0, start - REACH), start));
        return inOrder(here, forward);
    }

    private static Stream<String> inOrder(List<String> found, boolean forward) {
        if (!forward) {
            Collections.reverse(found);
        }
        return found.stream();
    }

    private static List<String> find(
            Pattern pattern, BiFunction<Text, Match, Span> extent, Text text, long from, long to) {
        List<String> found = new ArrayList<>();
        Pattern.Matcher matcher = pattern.matcher(text);
        for (Optional<Match> match = matcher.first(Chars.start(text, from), to); match.isPresent(); ) {
            Span span = extent.apply(text, match.get());
            if (!span.isEmpty() && span.to() - span.from() <= LONGEST_START) {
                found.add(text.string(span.from(), span.to()));
            }
            match = matcher.first(span.to(), to);
        }
        return found;
    }
}
