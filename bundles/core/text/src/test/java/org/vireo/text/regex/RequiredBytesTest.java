package org.vireo.text.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** Skipping to required bytes may save time, and must change nothing else. */
class RequiredBytesTest {
    private static final List<String> ATOMS = List.of(
            "a",
            "b",
            "ab",
            "aab",
            "s",
            "K",
            " ",
            "é",
            "ß",
            "\032",
            ".",
            "[ab]",
            "[a-c1]",
            "[^a]",
            "[aé]",
            "[\001-z]",
            "[[:upper:]]",
            "\\d",
            "\\s",
            "\\S",
            "\\w",
            "\\l",
            "\\n",
            "~");
    private static final List<String> PLACES =
            List.of("^", "$", "\\<", "\\>", "\\zs", "\\ze", "\\=", "\\|", "\\c", "\\1");
    private static final List<String> COUNTS = List.of(
            "*",
            "\\+",
            "\\?",
            "\\{2}",
            "\\{0}",
            "\\{1,2}",
            "\\{2,1}",
            "\\{2,}",
            "\\{,2}",
            "\\{-1,}",
            "\\{-1,}\\?",
            "\\{2}\\?",
            "\\{35}");
    private static final List<String> LETTERS = List.of(
            "a",
            "a",
            "a",
            "b",
            "b",
            "ab",
            "A",
            "B",
            "s",
            "ss",
            "k",
            "1",
            " ",
            "\n",
            "\032",
            "a".repeat(35),
            "é",
            "É",
            "ß",
            "\u212a",
            "\uDCC3");

    /** A rare pattern backtracks for minutes, and is given up. */
    @Property(tries = 10_000, seed = "1")
    void findsJustWhatTheMatcherFindsAlone(@ForAll long seed) {
        Random random = new Random(seed);
        String source = pattern(random, 2);
        int kinds = random.nextBoolean() ? LETTERS.size() : LETTERS.indexOf("é");
        Text text = Text.of(
                random.ints(random.nextInt(40), 0, kinds).mapToObj(LETTERS::get).collect(Collectors.joining()) + "\n");
        Translation sifted;
        try {
            sifted = translate(source);
            matches(sifted, Text.EMPTY, new Cancellation());
        } catch (EditorException notAPattern) {
            return;
        }
        Translation plain = new Translation(
                sifted.root(),
                null,
                sifted.ignoreCase(),
                sifted.traits(),
                sifted.captures(),
                sifted.groups(),
                sifted.markers());
        if (sifted.required() != null) {
            Cancellation patience = new Cancellation();
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run)
                    .execute(patience::request);
            try {
                assertThat(matches(sifted, text, patience))
                        .as("%s in %s", source, text.string())
                        .isEqualTo(matches(plain, text, patience));
            } catch (Cancelled tooSlow) {
                Assume.that(false);
            }
        }
    }

    /** This seed makes a pattern and a text on which Joni reports a group that ends before it starts. */
    @Test
    void aGroupThatEndsBeforeItStartsIsEmpty() {
        findsJustWhatTheMatcherFindsAlone(4076);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        needle           ; a needle      ; 2
        \\cNeedle        ; a nEEDLE      ; 2
        [a-z]*=\\d\\{3}  ; x=1 y=234     ; 5
        \\(red\\|blue\\) ; a green, blue ; 9
        .*ing\\>         ; in a thing    ; 7
        """)
    void commonPatternsHaveOne(String source, String line, int expected) {
        byte[] bytes = Utf8.encode(line);
        RequiredBytes required = Objects.requireNonNull(translate(source).required());
        assertThat(required.find(bytes, 0, bytes.length)).isEqualTo(expected);
    }

    private static Translation translate(String source) {
        return new Translator(source, new Dialect("^$.[*~", false, false, Dialect.WORD, false), "ba", false)
                .translate();
    }

    private static String pattern(Random random, int depth) {
        StringBuilder source = new StringBuilder();
        for (int parts = 1 + random.nextInt(4); parts > 0; parts--) {
            int kind = random.nextInt(8);
            if (kind == 0) {
                source.append(any(random, PLACES));
            } else if (kind == 1 && depth > 0) {
                source.append("\\(" + pattern(random, depth - 1)
                        + (random.nextBoolean() ? "" : "\\|" + pattern(random, 0)) + "\\)");
                // Counts without a bound, one within another, can take for ever.
                source.append(any(random, List.of("", "", "\\?", "\\{2}", "\\{1,2}")));
            } else {
                source.append(any(random, ATOMS)).append(random.nextInt(4) == 0 ? any(random, COUNTS) : "");
            }
        }
        return source.toString();
    }

    private static String any(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Translation withCaseSpeltOut(Translation parsed) {
        StringBuilder syntax = new StringBuilder(parsed.ignoreCase() ? "(?i)" : "");
        parsed.root().write(syntax);
        return new Translation(
                new Term.Atom(syntax.toString(), 0),
                null,
                parsed.ignoreCase(),
                parsed.traits(),
                parsed.captures(),
                parsed.groups(),
                parsed.markers());
    }

    private static List<String> matches(Translation translation, Text text, Cancellation cancellation) {
        Pattern.Matcher matcher = new JoniPattern(
                        "",
                        translation,
                        () -> withCaseSpeltOut(translation),
                        whole -> place -> offset -> true,
                        cancellation)
                .matcher(text);
        List<String> all = new ArrayList<>();
        for (long at = 0; at < text.length(); at = Chars.next(text, at)) {
            for (long to : new long[] {text.length(), Chars.next(text, at)}) {
                all.add(matcher.first(at, to)
                        .map(match -> match.start() + "-" + match.end() + "@" + match.cursor()
                                + match.group(1).string())
                        .orElse(""));
            }
        }
        return all;
    }
}
