package org.vireo.acceptance.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Editor;
import org.vireo.api.input.Personality;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

class PersonalityTest {
    @TempDir
    Path folder;

    @Test
    void buffersAndUndoOutlastAChange() throws IOException {
        try (Headless editor = Product.edit(folder, "abc\n")) {
            editor.type("x:personality easy<CR>Y<C-E>personality vi<CR>");
            assertThat(editor.screen()).startsWith("Ybc").noneMatch(row -> row.contains("^S Save"));
            assertThat(editor.type("uu").screen().get(0)).isEqualTo("abc");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"easy", "brief", "emax", "aedit", "tvx"})
    void theKeyThatEndsOutputIsNoTextAndAColonThereOpensEx(String name) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "abc\n");
        try (Headless editor = Product.PLATFORM.open(folder, "--personality", name, "-c", "set all", "f.txt")) {
            assertThat(editor.type("G").screen()).endsWith("Press any key to continue, or : for a command");
            editor.type(":s/b/B/|set all<CR>Gx");
            assertThat(editor.screen()).anyMatch(row -> row.matches("\\W*aBc\\W*"));
        }
    }

    @Test
    void theyAreListedAndAWrongNameIsRefused() throws IOException {
        assertThat(Product.batch(folder, "personality\n").out().lines().map(String::strip))
                .containsExactly("aedit", "brief", "easy", "emax", "lv", "tvx", "* vi", "vix");
        assertThat(Product.batch(folder, "", "--personality", "ed").err()).startsWith("vireo: No such personality: ed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "docs/starting.md",
                "docs/options.md",
                "platform/build/dist/src/share/man/man1/vireo.1",
                "platform/build/dist/src/share/bash-completion/completions/vireo",
                "platform/build/dist/src/share/zsh/vendor-completions/_vireo"
            })
    void helpAndCompletionNameThemAll(String file) throws IOException {
        String[] names = Product.batch(folder, "personality\n").out().strip().split("\\W+", -1);
        assertThat(Files.readAllLines(Product.HOME.resolve(file)))
                .filteredOn(line -> line.contains("easy") && line.contains("aedit"))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line.split("\\W+", -1)).contains(names));
    }

    @Test
    void oneThatCrashesBeforeReadingAKeyGivesWayToVi() throws IOException {
        Personality broken = new Personality() {
            @Override
            public String name() {
                return "broken";
            }

            @Override
            public void runCommand(Editor editor) {
                throw new IllegalStateException();
            }
        };
        try (Platform platform = new Platform(Product.HOME, folder, Map.of())) {
            platform.offer(Personality.class, broken);
            try (Headless editor = platform.open(folder, "--personality", "broken")) {
                assertThat(String.join("\n", editor.screen())).contains("broken is missing or broken");
                assertThat(editor.type("<CR>ihi<Esc>").screen().get(0)).isEqualTo("hi");
            }
        }
    }

    @Test
    void anOrdinaryStartWakesNoOtherKeySetAndNoPartOfTheWorkbench() throws IOException {
        Files.writeString(folder.resolve("f.c"), "int x;\n");
        try (Platform platform = new Platform(Product.HOME, folder, Map.of());
                Headless editor = platform.open(folder, "f.c")) {
            editor.type("ihi<Esc>:w<CR>");
            assertThat(platform.bundles().list())
                    .filteredOn(bundle -> bundle.name()
                            .matches("org.vireo.(keys\\..*|modeless|ui.gui|diff|remote|spell|folds|persist)"))
                    .hasSize(9)
                    .allMatch(bundle -> bundle.state() == Bundles.State.WAITING);
        }
    }
}
