package org.vireo.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/**
 * What was built, written and stored with release 1.0.0, and what that release printed for it. None of it is ever made
 * again: a later release adds a folder of its own.
 */
class ReleasedTest {
    private static final Path RELEASED = Product.HOME.resolve("platform/acceptance/src/test/resources/released/1.0.0");

    @TempDir
    Path home;

    private Platform platform;

    /** The home folder has bundles, settings that list the bundles of 1.0, start-up files, history and a journal. */
    @BeforeEach
    void moveIn() throws IOException {
        for (Path file : filesIn(RELEASED.resolve("home"))) {
            Path copy = home.resolve(RELEASED.resolve("home").relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        Files.writeString(home.resolve("f.txt"), "one two\nthree\nfive\n");
        Files.writeString(home.resolve("table.csv"), "name,n\nbo,22\n");
        Files.writeString(home.resolve("f.words"), "a b c\n");
        platform = new Platform(Product.HOME, home, Map.of());
    }

    @AfterEach
    void stop() {
        platform.close();
    }

    @Test
    void nothingHasBeenMadeAgain() throws Exception {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (Path file : filesIn(RELEASED)) {
            digest.update(Utf8.encode(RELEASED.relativize(file).toString()));
            digest.update(Files.readAllBytes(file));
        }
        assertThat(HexFormat.of().formatHex(digest.digest()))
                .isEqualTo("f9aa1b6a82bea175393cce4afbff1d40d412b7daa8dcb0b12a06bab644d148ef");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bundles.ex", "elvis.ex", "names.js"})
    void aScriptPrintsWhatItDid(String script) throws IOException {
        // They were recorded before those settings were made.
        platform.close();
        Files.delete(home.resolve(".config/vireo/vireo.properties"));
        platform = new Platform(Product.HOME, home, Map.of());
        Path file = RELEASED.resolve("scripts").resolve(script);
        String printed = Product.read(file.resolveSibling(script.replaceFirst("\\..*", ".out")));
        assertThat(run("source " + file + "\nqall!\n", "-es", "f.txt")).isEqualTo(new Platform.Outcome(0, printed, ""));
    }

    @Test
    void theSettingsLoadTheSameFeaturesAndStillLeaveOneOut() {
        assertThat(platform.bundles().list()).noneMatch(bundle -> bundle.state() == Bundles.State.FAILED);
        assertThat(platform.bundles().list())
                .extracting(Bundles.Info::name)
                .hasSize(39)
                .doesNotContain("org.vireo.display.tex");
        assertThat(run("bundle list\n", "-es").err()).isEmpty();
    }

    @Test
    void theStartUpFilesAndTheHistoryAreRead() {
        try (Headless editor = platform.open(home, "f.txt")) {
            assertThat(editor.type("Q").screen().get(0)).startsWith("three");
            assertThat(editor.type(":calc tabstop shout(greeting(\"you\"))<CR>").messageLine())
                    .startsWith("3 HELLO YOU! ");
            assertThat(editor.type(":set n<Up>").messageLine()).isEqualTo(":set nu");
        }
    }

    @Test
    void theJournalOfAKilledEditorIsRecovered() {
        assertThat(run("%print\nq!\n", "-es", "-r", "1").out()).isEqualTo("first\nsecond\nunsaved é\n");
    }

    @Test
    void aKeySetOfThenEdits() {
        try (Headless editor = platform.open(home, "--personality", "doubling")) {
            assertThat(editor.type("ab").screen().get(0)).startsWith("aabb");
        }
    }

    @Test
    void anApplicationOfThenRuns() {
        try (Platform other = new Platform(Product.HOME, home, Map.of("vireo.application", "count"))) {
            assertThat(other.run(home, Map.of(), List.of("a", "b"), new byte[0]).status())
                    .isEqualTo(2);
        }
    }

    @Test
    void itsJarsInstallAfresh() {
        for (String jar : List.of("everything", "plain", "csv")) {
            assertThat(run(
                                    "",
                                    "--install-bundle",
                                    RELEASED.resolve("bundles/" + jar + ".jar").toString())
                            .out())
                    .startsWith("Updated ");
        }
    }

    @Test
    void everyBundleNameOfThenMeansOneBundle() throws IOException {
        Properties then = new Properties();
        then.load(new StringReader(Files.readString(home.resolve(".config/vireo/vireo.properties"))));
        for (String name : then.getProperty("vireo.bundles").split(", *", -1)) {
            Platform.Outcome outcome =
                    run("bundle info " + name + "\nbundle start org.vireo." + name.replace('-', '.') + "\n", "-es");
            assertThat(outcome.err()).as(name).isEmpty();
            assertThat(outcome.out()).contains("org.vireo." + name.replace('-', '.'));
        }
    }

    private Platform.Outcome run(String input, String... arguments) {
        return platform.run(home, Map.of(), List.of(arguments), Utf8.encode(input));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
