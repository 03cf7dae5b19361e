package org.vireo.acceptance.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** What somebody meets first: the greeting, the lesson, the doctor, the man page and completion. */
class NewUserTest {
    private static final Path SHARE = Product.HOME.resolve("platform/build/dist/src/share");

    @TempDir
    Path folder;

    @Test
    void withNoFileTheFirstScreenSaysHowToGetHelpAndQuit() {
        try (Headless editor = Product.PLATFORM.open(folder)) {
            assertThat(editor.messageLine()).contains(":help<Enter>", ":q<Enter>", "--tutor");
        }
    }

    @Test
    void theLessonIsACopyThatUndoCannotTakeAway() {
        try (Headless editor = Product.PLATFORM.open(folder, "--tutor")) {
            assertThat(editor.type("dduu").screen().get(0)).isEqualTo("A FIRST LESSON IN VIREO");
            assertThat(editor.type(":q<CR>").outcome().status()).isZero();
        }
    }

    @Test
    void theDoctorNamesTheFilesReadAndABundleThatCannotStart() throws IOException {
        Files.writeString(folder.resolve(".exrc"), "set number\n");
        Files.writeString(folder.resolve("bad.jar"), "no jar");
        try (Platform platform = new Platform(
                Product.HOME,
                folder,
                Map.of("vireo.bundles.extra", folder.resolve("bad.jar").toString()))) {
            Platform.Outcome outcome = platform.run(folder, Map.of(), List.of("--doctor"), new byte[0]);

            assertThat(outcome.out())
                    .contains("TERM=xterm", Runtime.version().toString(), "init.ex", ".exrc")
                    .containsPattern("org.vireo.text .* running");
            assertThat(outcome.err()).contains("bad.jar");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"man/man1/vireo.1", "bash-completion/completions/vireo", "zsh/vendor-completions/_vireo"})
    void everyFlagIsKnownTo(String paper) throws IOException {
        String help = Product.PLATFORM
                .run(folder, Map.of(), List.of("-h"), new byte[0])
                .out();
        String text = Files.readString(SHARE.resolve(paper)).replace("\\-", "-");

        assertThat(Pattern.compile("(?<=\\s)(--[a-z-]+|-[a-zA-Z])")
                        .matcher(help)
                        .results())
                .hasSizeGreaterThan(50)
                .allSatisfy(flag -> assertThat(text).containsPattern("(?<!-)" + flag.group() + "(?![a-z-])"));
    }

    @Test
    void groffFindsNothingWrongWithTheManPage() throws Exception {
        Product.require("groff");

        assertThat(InstallTest.run(
                        folder,
                        "",
                        "groff",
                        "-man",
                        "-ww",
                        "-z",
                        SHARE.resolve("man/man1/vireo.1").toString()))
                .isEqualTo(new Platform.Outcome(0, "", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bash", "zsh"})
    void theShellCompletesFlagsAndTheirValues(String shell) {
        Product.require(shell);
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type(
                            shell.equals("bash")
                                    ? "source '" + SHARE + "/bash-completion/completions/vireo'; echo $((6*7))<CR>"
                                    : "zsh -f -c \"fpath+=('" + SHARE
                                            + "/zsh/vendor-completions'); export FPATH; exec zsh -f\"<CR>autoload compinit; compinit -uD; echo $((6*7))<CR>")
                    .await("42");
            tmux.type("vireo --pers<Tab>").await("--personality").type("br<Tab>");

            assertThat(tmux.await("brief").screen()).contains("vireo --personality brief");
        }
    }
}
