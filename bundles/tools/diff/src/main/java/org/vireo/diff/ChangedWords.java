package org.vireo.diff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Finds the words of a line that another line lacks. Runs of blanks and single signs count as words. */
final class ChangedWords {
    private static final int LONGEST_LINE = 20_000;

    private final Fingerprints fingerprints;

    private record Word(Span bytes, long print) {}

    ChangedWords(Rules rules) {
        fingerprints = new Fingerprints(rules, new Cancellation());
    }

    /** Each line is given by its start. Very long ones are not looked into. */
    List<Span> between(Text text, long line, Text other, long otherLine) {
        if (text.lineEnd(line) - line > LONGEST_LINE || other.lineEnd(otherLine) - otherLine > LONGEST_LINE) {
            return List.of();
        }
        List<Word> words = wordsOf(text, line);
        BitSet shared = Alignment.of(
                        printsOf(words), printsOf(wordsOf(other, otherLine)), false, fingerprints.cancellation())
                .left();
        List<Span> changed = new ArrayList<>();
        for (int index = 0; index < words.size(); index++) {
            Span bytes = words.get(index).bytes();
            // A phrase is easier to read without holes.
            boolean bridges = Rules.isWhite(text.byteAt(bytes.from()))
                    && index > 0
                    && index + 1 < words.size()
                    && !shared.get(index - 1)
                    && !shared.get(index + 1);
            if (!shared.get(index) || bridges) {
                changed.add(bytes);
            }
        }
        return changed;
    }

    private List<Word> wordsOf(Text text, long line) {
        List<Word> words = new ArrayList<>();
        long end = text.lineEnd(line);
        for (long from = line; from < end; ) {
            int first = Chars.at(text, from);
            long to = Chars.next(text, from);
            while (to < end && belongTogether(first, Chars.at(text, to))) {
                to = Chars.next(text, to);
            }
            String word = fingerprints.rules().normalize(text.string(from, to), to == end);
            if (!word.isEmpty()) {
                words.add(new Word(new Span(from, to), fingerprints.of(word)));
            }
            from = to;
        }
        return words;
    }

    /** Scripts with wide characters put no blanks between words, so each of those stands alone. */
    private static boolean belongTogether(int one, int other) {
        return (Rules.isWhite(one) && Rules.isWhite(other))
                || (Chars.isWord(one) && Chars.isWord(other) && Glyphs.width(one) == 1 && Glyphs.width(other) == 1);
    }

    private static Alignment.Sequence printsOf(List<Word> words) {
        return new Alignment.Sequence(words.stream().mapToLong(Word::print).toArray(), HunkEdgeScores.EVEN);
    }
}
