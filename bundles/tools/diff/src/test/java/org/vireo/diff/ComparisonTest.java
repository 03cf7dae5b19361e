package org.vireo.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;

/** Whatever the texts and the edits, what lies outside the hunks must be the same on every side. */
class ComparisonTest {
    private static final Rules USUAL = Rules.parse(Rules.USUAL);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a b c     | a b c         | ''
            a b c     | a x c         | 1,2:1,2
            a c       | a b c         | 1,1:1,2
            ''        | a b           | 0,0:0,2
            ab        | b             | 0,1:0,1
            q A } B q | A n } m } B   | 0,1:0,0 2,2:1,4 4,5:6,6
            x x       | y x           | 0,1:0,1
            a b       | a b a b       | 2,2:2,4
            """)
    void hunksAreWhereAReaderExpects(String one, String other, String expected) {
        List<Text> texts =
                Stream.of(one, other).map(words -> text(Words.of(words))).toList();
        assertThat(Comparison.of(texts, USUAL, new Cancellation()).hunks().stream()
                        .map(hunk -> hunk.from(0) + "," + hunk.to(0) + ":" + hunk.from(1) + "," + hunk.to(1))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void editsKeepItSound() {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            int kinds = 2 + random.nextInt(round % 2 == 0 ? 4 : 300);
            List<Text> texts =
                    new ArrayList<>(Collections.nCopies(2 + round % 3, lines(random, random.nextInt(300), kinds)));
            Rules rules = Rules.parse(List.of("", "iwhite,algorithm:patience", "iblank,indent-heuristic")
                    .get(round % 5 % 3));
            Comparison comparison = Comparison.of(List.copyOf(texts), rules, new Cancellation());
            for (int step = 0; step < 25; step++) {
                Map<Integer, UntouchedEnds> damage = new HashMap<>();
                for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                    int side = random.nextInt(texts.size());
                    String old = texts.get(side).string();
                    int from = random.nextInt(old.length() + 1);
                    int to = Math.min(old.length(), from + random.nextInt(12));
                    Text added = lines(random, random.nextInt(3) + (to == old.length() ? 1 : 0), kinds);
                    texts.set(side, Text.of(old.substring(0, from) + added.string() + old.substring(to)));
                    damage.merge(
                            side,
                            UntouchedEnds.of(
                                    new Change(from, Text.of(old.substring(from, to)), added), texts.get(side)),
                            UntouchedEnds::and);
                }
                comparison = comparison.after(List.copyOf(texts), damage, rules);
                assertSound(comparison);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 1_000_000})
    void thousandsOfDifferencesAreToldApart(int kinds) {
        Random random = new Random(2);
        List<String> one = lines(random, 20_000, kinds).string().lines().toList();
        List<String> other = new ArrayList<>(one);
        for (int line = 0; line + 1 < other.size(); line += 20) {
            Collections.swap(other, line, line + 1);
        }
        List<Text> texts = List.of(text(one), text(other));
        Comparison comparison = Comparison.of(texts, USUAL, new Cancellation());
        assertSound(comparison);
        assertThat(comparison.hunks().stream().mapToLong(hunk -> hunk.length(0)).sum())
                .isBetween(900L, 1000L);

        Comparison rough = comparison.after(texts, Map.of(1, UntouchedEnds.WHOLE), USUAL);
        assertThat(rough.isRough()).isTrue();
        assertSound(rough);
    }

    @Test
    void itCanBeInterrupted() {
        Cancellation cancellation = new Cancellation();
        cancellation.request();
        assertThatThrownBy(() -> Comparison.of(List.of(Text.of("a\n"), Text.of("b\n")), USUAL, cancellation))
                .isInstanceOf(Cancelled.class);
    }

    private static void assertSound(Comparison comparison) {
        Set<List<String>> remainders = new HashSet<>();
        for (int side = 0; side < comparison.texts().size(); side++) {
            List<String> lines = comparison.texts().get(side).string().lines().toList();
            List<String> remainder = new ArrayList<>();
            int at = 0;
            for (Hunk hunk : comparison.hunks()) {
                assertThat(hunk.height() > 0 && (remainder.isEmpty() || hunk.from(side) > at))
                        .as("hunks are real, and apart")
                        .isTrue();
                remainder.addAll(lines.subList(at, (int) hunk.from(side)));
                remainder.add("hunk");
                at = (int) hunk.to(side);
            }
            remainder.addAll(lines.subList(at, lines.size()));
            remainders.add(remainder);
        }
        assertThat(remainders).hasSize(1);
    }

    private static Text lines(Random random, int count, int kinds) {
        return text(random.ints(count, 0, kinds).mapToObj(String::valueOf).toList());
    }

    private static Text text(List<String> lines) {
        return Text.of(lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
    }
}
