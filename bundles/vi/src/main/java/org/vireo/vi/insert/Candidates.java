package org.vireo.vi.insert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.Keys;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Chars;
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
        String typed = before(Chars::isWord);
        boolean forward = key == Keys.control('N');
        // As in Vim, a match has at least two characters, and may be just what was typed.
        String rest = "\\w\\{" + Math.max(0, 2 - typed.codePointCount(0, typed.length())) + ",}";
        return new Completion(typed, matches("\\<" + typed + rest, typed, forward, everywhere), key, forward);
    }

    /** Lines, without their indents, looking upward first. */
    Completion lines() {
        String typed = before(c -> true).stripLeading();
        String escape = vi.settings().flag("magic") ? "" : "\\";
        String pattern = "^\\s" + escape + "*" + vi.get(Patterns.class).quote(typed) + escape + ".\\+";
        Stream<String> found = matches(pattern, before(c -> true), false, true);
        return new Completion(
                typed, found.map(String::stripLeading).filter(line -> !line.isEmpty()), Keys.control('L'), false);
    }

    Completion files() {
        String typed = before(c -> Chars.isWord(c) || "/.-+,~$".indexOf(c) >= 0);
        Stream<String> names =
                vi.get(FileNames.class).complete(typed).stream().map(name -> name.replaceAll("\\\\(.)", "$1"));
        return new Completion(typed, names.filter(name -> !name.equals(typed)), Keys.control('F'), true);
    }

    Completion tags() {
        String typed = before(Chars::isWord);
        Stream<String> names = vi.editor().extensions().find(ExCommand.class, "tag").stream()
                .flatMap(tag -> tag.completer().apply(vi.editor(), typed).stream());
        return new Completion(typed, names.filter(name -> !name.equals(typed)), Keys.control(']'), true);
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

    /** What a pattern matches, going round the buffer from the cursor, but for the match at what was typed. */
    private Stream<String> matches(String source, String typed, boolean forward, boolean everywhere) {
        Pattern pattern = vi.get(Patterns.class).compile(source, Patterns.Case.BY_OPTIONS);
        long start = vi.cursor() - Utf8.encode(typed).length;
        List<String> here = find(pattern, vi.text(), Math.max(vi.cursor(), start + 1), vi.cursor() + REACH);
        here.addAll(find(pattern, vi.text(), Math.max(0, start - REACH), start));
        if (!forward) {
            Collections.reverse(here);
        }
        return Stream.concat(
                here.stream(),
                vi.get(Buffers.class).list().stream()
                        .filter(other -> everywhere && !other.equals(vi.buffer()))
                        .flatMap(other -> find(pattern, other.text(), 0, REACH).stream()));
    }

    private static List<String> find(Pattern pattern, Text text, long from, long to) {
        List<String> found = new ArrayList<>();
        Pattern.Matcher matcher = pattern.matcher(text);
        for (Optional<Match> match = matcher.first(Chars.start(text, from), to);
                match.isPresent();
                match = matcher.first(match.get().end(), to)) {
            if (match.get().end() - match.get().start() <= LONGEST_START) {
                found.add(match.get().group(0).string());
            }
        }
        return found;
    }
}
