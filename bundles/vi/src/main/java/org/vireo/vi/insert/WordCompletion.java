package org.vireo.vi.insert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Vi;

/** ^N and ^P: the words that start like the one being typed, nearest first, then those of other buffers. */
final class WordCompletion {
    private static final int MOST = 200;
    /** How far either way words are looked for, so that the key stays quick in a huge file. */
    private static final long REACH = 4 << 20;

    private final List<String> words;
    private int shown;

    WordCompletion(Vi vi, boolean forward) {
        Text text = vi.text();
        long cursor = vi.cursor();
        long start = cursor;
        while (start > 0 && Chars.isWord(Chars.at(text, Chars.previous(text, start)))) {
            start = Chars.previous(text, start);
        }
        String typed = text.string(start, cursor);
        Pattern pattern = vi.get(Patterns.class).compile("\\<" + typed + "\\w\\+", Patterns.Case.BY_OPTIONS);
        List<String> here = find(pattern, text, Math.max(cursor, start + 1), cursor + REACH);
        here.addAll(find(pattern, text, Math.max(0, start - REACH), start));
        if (!forward) {
            Collections.reverse(here);
        }
        for (Buffer other : vi.get(Buffers.class).list()) {
            if (!other.equals(vi.buffer())) {
                here.addAll(find(pattern, other.text(), 0, REACH));
            }
        }
        words = new ArrayList<>(here.stream().distinct().limit(MOST).toList());
        if (!forward) {
            Collections.reverse(words);
        }
        words.add(0, typed);
    }

    String current() {
        return words.get(shown);
    }

    /** Goes to the next word; after the last comes what was typed. */
    String step(boolean forward) {
        shown = Math.floorMod(shown + (forward ? 1 : -1), words.size());
        return current();
    }

    private static List<String> find(Pattern pattern, Text text, long from, long to) {
        List<String> found = new ArrayList<>();
        Pattern.Matcher matcher = pattern.matcher(text);
        for (Optional<Match> match = matcher.first(Chars.start(text, from), to);
                match.isPresent();
                match = matcher.first(match.get().end(), to)) {
            found.add(match.get().group(0).string());
        }
        return found;
    }
}
