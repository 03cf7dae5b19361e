package org.vireo.acceptance.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Extensions;
import org.vireo.api.text.Words;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Contrast;
import org.vireo.testkit.product.Product;

/** Which options there are, which of them do nothing, and how they are listed. */
class OptionCatalogueTest {
    /** Their manuals say that they do nothing. */
    private static final String NOTHING_ANYWHERE = "hardtabs more novice redraw slowopen sourceany";

    private static final String VANISHED_HARDWARE = "codepage outlinemono ttyfast w300 w1200";
    private static final String OTHERS_INSIDES =
            "blkcache blkfill blkgrow blkhash blkhit blkmiss blksize blkwrite encoding pollfrequency";
    private static final String X11_HANDLING =
            "autoiconify focusnew icon iconic iconimage scrollbartime scrollbgimage secret stagger synccursor warpback warpto xencoding";

    /** They are there to be read, so a row need not set them. */
    private static final String ONLY_TELL = """
            auevent aufilename auforce bufchars bufid buflines currentregion currentspelling currenttag display
            eventcounter filename inputmode internal keymode newfile regioncomment tagstacktop userprotocol windowid""";

    /** Their manuals give them no purpose but to hold what a script puts there. */
    private static final String VARIABLES = "bb timestamp ww";

    private static final String LETTERS = "a b c d e f g h i j k l m n o p q r s t u v w x y z";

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

    /** Each bundle's tests run each row both ways, so an option that is ignored fails its row. */
    @Test
    void everyOptionWithAnEffectHasARow() throws IOException {
        Set<String> covered = new HashSet<>(Words.of(LETTERS));
        for (Contrast row : Contrast.all()) {
            String name = subjectOf(row).name();
            if (!row.tells() || Words.of(ONLY_TELL + " " + VARIABLES).contains(name)) {
                covered.add(name);
            }
        }
        assertThat(extensions.all(Option.class).stream()
                        .filter(Option::hasEffect)
                        .map(Option::name))
                .containsExactlyInAnyOrderElementsOf(covered);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.vireo.testkit.product.Contrast#all")
    void aRowDoesMoreThanMentionItsOption(Contrast row) throws IOException {
        Option option = subjectOf(row);
        String name = "\\b(no)?(" + names(option).collect(Collectors.joining("|")) + ")\\b";
        if (row.way() == Contrast.Way.SEE) {
            assertThat(row.testSource().replaceAll("(?s)/\\*\\*.*?\\*/", ""))
                    .containsPattern(names(option)
                            .filter(word -> word.equals(option.name()) || word.length() > 4)
                            .collect(Collectors.joining("|", "(?i)", "")))
                    .containsPattern("assertThat|await");
        } else if (row.tells() || Words.of(VARIABLES).contains(option.name())) {
            assertThat(row.trial()).containsPattern("(calc|let) .*" + name);
        } else {
            assertThat(row.subject()).as("one setting").doesNotContainPattern("(?<!\\\\)[ |]");
            assertThat(row.trial()).as("no other change").doesNotContain("«");
            assertThat(row.trial()).as("no reading back").doesNotContainPattern("calc " + name + "|" + name + "\\?");
            assertThat(row.with()).as("no echo, and no refusal").doesNotContainPattern("\\b" + option.name() + "\\b");
        }
    }

    @Test
    void eachLetterIsAVariableOfItsOwn() {
        String given = LETTERS.replaceAll("\\w", "$0=$0$0");
        assertThat(Product.batch(folder, "set " + given + "\ncalc " + LETTERS + "\n")
                        .out())
                .isEqualTo(LETTERS.replaceAll("\\w", "$0$0") + "\n");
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

    private Option subjectOf(Contrast row) {
        return extensions
                .find(Option.class, row.word())
                .or(() -> extensions.find(Option.class, row.word().replaceFirst("^no", "")))
                .orElseThrow(() -> new AssertionError("No such option: " + row.word()));
    }

    private static Stream<String> names(Option option) {
        return Stream.concat(Stream.of(option.name()), option.aliases().stream());
    }
}
