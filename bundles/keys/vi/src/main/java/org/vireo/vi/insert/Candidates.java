package org.vireo.vi.insert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffers;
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

    /** The most bytes before the cursor that are completed. */
    private static final long LONGEST_START = 1 << 12;

    private final Vi vi;

    Candidates(Vi vi) {
        this.vi = vi;
    }

    /** Words, nearest first, and then those of other buffers if {@code everywhere}. */
    Completion words(int key, boolean everywhere) {
        String typed = before(vi.boundaries()::isKeyword);
        boolean forward = key == Keys.control('N');
        String start = typed.isEmpty() ? "\\S" : vi.get(Patterns.class).quote(typed);
        // As in Vim, a match has at least two characters, and may be just what was typed.
        Stream<String> found = matches(start, this::keywordAt, typed, forward, everywhere)
                .filter(word -> word.codePointCount(0, word.length()) > 1);
        return new Completion(typed, found, key, forward);
    }

    /** Lines, without their indents, looking upward first. */
    Completion lines() {
        String typed = before(c -> true).stripLeading();
        String escape = vi.settings().get(OptionKeys.MAGIC) ? "" : "\\";
        String pattern = "^\\s" + escape + "*" + vi.get(Patterns.class).quote(typed) + escape + ".\\+";
        Stream<String> found =
                matches(pattern, (text, match) -> new Span(match.start(), match.end()), before(c -> true), false, true);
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
        Stream<String> names = vi.editor().extensions().find(ExCommand.class, "tag").stream()
                .flatMap(tag -> tag.completer().apply(vi.editor(), typed).stream());
        return new Completion(typed, names.filter(name -> !name.equals(typed)), Keys.control(']'), true);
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
     * What lies at a pattern's matches, going round the buffer from the cursor, but for the match at what was typed.
     */
    private Stream<String> matches(
            String source, BiFunction<Text, Match, Span> extent, String typed, boolean forward, boolean everywhere) {
        Pattern pattern = vi.get(Patterns.class).compile(source, Patterns.Case.BY_OPTIONS);
        long start = vi.cursor() - Utf8.encode(typed).length;
        List<String> here = find(pattern, extent, vi.text(), Math.max(vi.cursor(), start + 1), vi.cursor() + REACH);
        here.addAll(find(pattern, extent, vi.text(), Math.max(0, start - REACH), start));
        if (!forward) {
            Collections.reverse(here);
        }
        return Stream.concat(
                here.stream(),
                vi.get(Buffers.class).list().stream()
                        .filter(other -> everywhere && !other.equals(vi.buffer()))
                        .flatMap(other -> find(pattern, extent, other.text(), 0, REACH).stream()));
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
