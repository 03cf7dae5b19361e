package org.vireo.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Extensions;
import org.vireo.api.text.Words;
import org.vireo.testkit.Headless;

/** Which options there are, which of them do nothing, and how they are listed. */
class OptionCatalogueTest {
    /** Their manuals say that they do nothing. */
    private static final String NOTHING_ANYWHERE = "hardtabs more novice redraw slowopen sourceany";

    private static final String VANISHED_HARDWARE = "codepage outlinemono ttyfast w300 w1200";
    private static final String OTHERS_INSIDES =
            "blkcache blkfill blkgrow blkhash blkhit blkmiss blksize blkwrite encoding pollfrequency";
    private static final String X11_HANDLING =
            "autoiconify focusnew icon iconic iconimage scrollbartime scrollbgimage secret stagger synccursor warpback warpto xencoding";

    private final Extensions extensions = Product.PLATFORM.extensions();

    @TempDir
    Path folder;

    @Test
    void everyNameOfElvisAndNviExists() throws IOException {
        List<String> wrong = new ArrayList<>();
        try (InputStream in = requireNonNull(getClass().getResourceAsStream("/option-names.txt"))) {
            for (String entry : Words.of(new String(in.readAllBytes(), UTF_8).replaceAll("#.*", ""))) {
                List<String> meant = Stream.of(entry.split("/", -1))
                        .map(name -> extensions
                                .find(Option.class, name)
                                .map(Option::name)
                                .orElse("?"))
                        .distinct()
                        .toList();
                if (meant.size() > 1 || meant.contains("?")) {
                    wrong.add(entry + " " + meant);
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void noNameMeansTwoOptions() {
        assertThat(extensions.all(Option.class).stream().flatMap(OptionCatalogueTest::names))
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyTheseHaveNoEffect() {
        List<Option> all = extensions.all(Option.class);
        assertThat(all.stream().filter(option -> !option.hasEffect()).map(Option::name))
                .containsExactlyInAnyOrderElementsOf(
                        Words.of(String.join(" ", NOTHING_ANYWHERE, VANISHED_HARDWARE, OTHERS_INSIDES, X11_HANDLING)));
        assertThat(all).allMatch(option -> option.hasEffect() != option.help().matches("Has no effect: .{10,}"));
    }

    @Test
    void helpSaysWhy() throws IOException {
        try (Headless editor = Product.edit(folder, "")) {
            assertThat(String.join(" ", editor.type(":help 'w300'<CR>").screen()))
                    .contains("Has no effect");
        }
    }

    /** This cannot tell that a test is a good one, but it stops an option from being added with none. */
    @Test
    void everyOptionWithAnEffectIsNamedInATest() throws IOException {
        Set<String> words = new HashSet<>();
        for (String top : List.of("platform", "bundles")) {
            try (Stream<Path> files = Files.walk(Product.HOME.resolve(top))) {
                for (Path file : files.filter(OptionCatalogueTest::isTest).toList()) {
                    // Cases that only read a default or try a short name show no effect.
                    String text =
                            Product.read(file).replaceAll("\\{\"id\": \"options/(default|short-name|one-of)/.*", "");
                    Pattern.compile("(?:\\\\[nr])?(\\w+)")
                            .matcher(text)
                            .results()
                            .forEach(word -> words.add(word.group(1)));
                }
            }
        }
        assertThat(extensions.all(Option.class).stream()
                        .filter(Option::hasEffect)
                        .filter(option ->
                                names(option).noneMatch(name -> words.contains(name) || words.contains("no" + name)))
                        .map(Option::name))
                .isEmpty();
    }

    @ParameterizedTest(name = "set {0}")
    @CsvSource(delimiter = '|', textBlock = """
        all        | lptype=     | nothing
        everything | blksize=    | nothing
        global?    | nowrapscan  | tabstop
        buf?       | tabstop=8   | wrapscan
        win?       | nonumber    | tabstop
        user?      | z=          | wrapscan
        lp?        | lpcolumns=  | wrapscan
        au?        | auevent=    | wrapscan
        tcap?      | ttyrows=    | wrapscan
        x11?       | xcolumns=   | wrapscan
        windows?   | menubar     | wrapscan
        syntax?    | includepath | wrapscan
        lp? sw?    | shiftwidth= | wrapscan
        ''         | nowrapscan  | tabstop
        """)
    void lists(String what, String shown, String leftOut) {
        assertThat(Product.batch(folder, "set nows\nset " + what + "\n").out())
                .contains(shown)
                .doesNotContain(leftOut);
    }

    private static boolean isTest(Path file) {
        return file.toString().matches(".*/src/test/.*\\.(java|txt|jsonl)")
                && !file.toString().matches(".*/(option-names|exclusions)\\.txt");
    }

    private static Stream<String> names(Option option) {
        return Stream.concat(Stream.of(option.name()), option.aliases().stream());
    }
}
