package org.vireo.acceptance.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Every bundle outside the core can leave a live editor and come back, and takes along all that it had started. */
class StoppingTest {
    /** What puts each bundle to work first. */
    private static final Map<String, String> WORK = Map.ofEntries(
            Map.entry("script.js", ":js vireo.on('Edit', '*', () => {}); vireo.map('n', 'x', () => {})<CR>"),
            Map.entry("display.syntax", ":display syntax c<CR>"),
            Map.entry("display.hex", ":display hex<CR>"),
            Map.entry("typeset", ":display html<CR>"),
            Map.entry("display.html", ":display html<CR>"),
            Map.entry("display.markdown", ":display markdown<CR>"),
            Map.entry("display.man", ":display man<CR>"),
            Map.entry("display.tex", ":display tex<CR>"),
            Map.entry("modeless", ":personality easy<CR><Right><C-E>personality vi<CR>"),
            Map.entry("keys.lv", ":personality brief<CR><Cmd>personality vi<CR>"),
            Map.entry("keys.tvx", ":personality tvx<CR><Cmd>personality vi<CR>"),
            Map.entry("tags", ":set tagkind smartargs show=tag<CR>:push<CR>"),
            Map.entry("make", ":set makeprg=true<CR>:make!<CR>"),
            Map.entry("help", ":help<CR>:close<CR>"),
            Map.entry("print", ":lpr paper<CR>"),
            Map.entry("folds", ":2,3fold two<CR>:1region bold<CR>"),
            Map.entry("guides", ":set cursorline hlobject=iw hllayers=1<CR>"),
            Map.entry("arrange", ":sort<CR>u"),
            Map.entry("spell", ":set spell<CR>"),
            Map.entry("diff", ":diffsplit other.txt<CR><C-W>p"),
            Map.entry("remote", ":serve stopping<CR>"),
            Map.entry("translate", ":set terse<CR>"),
            Map.entry("persist", ":set persistfile=places<CR>"),
            Map.entry("mouse", ":set title<CR>"),
            Map.entry("oldoptions", ":set filelock<CR>"));

    /** Without these no command could be typed to start them again, so they can only be restarted. */
    private static final List<String> IN_USE = List.of("ex", "evaluator", "vi", "display.normal", "ui.termcap");

    @TempDir
    Path folder;

    static Stream<String> outsideTheCore() {
        return Sources.bundles().entrySet().stream()
                .filter(bundle -> !bundle.getValue().getParent().endsWith("core"))
                .map(bundle -> bundle.getKey().substring("org.vireo.".length()));
    }

    @ParameterizedTest
    @MethodSource("outsideTheCore")
    void editingGoesOnWithoutItAndWithItAgain(String name) throws IOException {
        Path file = Files.writeString(folder.resolve("f.txt"), "one\ntwo\nthree\n");
        Files.writeString(folder.resolve("other.txt"), "one\n");
        String bundle = "org.vireo." + name;
        try (Platform platform = new Platform(Product.HOME, folder, Map.of());
                Headless editor = platform.open(folder, "f.txt")) {
            String work = WORK.getOrDefault(name, "") + "<Esc>";
            editor.type("Aa<Esc>:bundle start " + bundle + "<CR>").type(work);
            boolean stoppable = !IN_USE.contains(name);
            editor.type(":bundle " + (stoppable ? "stop " : "restart ") + bundle + "<CR>");
            assertThat(shown(editor)).doesNotContain("Cannot");
            assertThat(platform.bundles().list())
                    .filteredOn(each -> each.name().equals(bundle))
                    .extracting(Bundles.Info::state)
                    .containsExactly(stoppable ? Bundles.State.STOPPED : Bundles.State.RUNNING);
            editor.type("<Esc>:display normal<CR>ggAb(<Esc>xAc<Esc>u:w<CR>");
            assertThat(editor.messageLine()).contains("written");
            assertThat(file).hasContent("oneab\ntwo\nthree");

            editor.type(":bundle start " + bundle + "<CR>").type(work);
            assertThat(shown(editor)).doesNotContain("No running bundle", "Unknown option", "Not an editor command");
            editor.type(":display normal<CR>ggAd<Esc>:w<CR>:qall<CR>");
            assertThat(editor.outcome()).isEqualTo(new Platform.Outcome(0, "", ""));
        }
        assertThat(file).hasContent("oneabd\ntwo\nthree");
        assertThat(folder.resolve(".local/state/vireo/errors.log")).doesNotExist();
        assertThat(folder.resolve(".local/state/vireo/recovery").toFile().list())
                .isNullOrEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stop settings   | Cannot stop org.vireo.settings
            restart text    | Cannot restart org.vireo.text
            restart windows | Cannot restart org.vireo.workbench
            stop ex         | Cannot stop org.vireo.ex
            stop vi         | Cannot stop org.vireo.vi
            """)
    void whatTheEditorCannotRunWithoutIsRefused(String action, String refusal) {
        assertThat(Product.batch(folder, "bundle " + action + "\n").err()).startsWith(refusal);
    }

    @Test
    void exModeGoesOnInTheRestartedInterpreter() {
        try (Platform platform = new Platform(Product.HOME, folder, Map.of())) {
            String script = "bundle restart ex\nalias hi echo hello\nhi\nq\n";
            assertThat(platform.run(folder, Map.of(), List.of("-es"), Utf8.encode(script)))
                    .isEqualTo(new Platform.Outcome(0, "hello\n", ""));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"keys-lv", "modeless"})
    void aKeySetThatLosesItsBundleOrWhatItUsesGivesWayToVi(String name) {
        try (Platform platform = new Platform(Product.HOME, folder, Map.of());
                Headless editor = platform.open(folder, "--personality", "brief")) {
            editor.type("abc <Cmd>bundle stop " + name + "<CR>").type("<Left><Esc>");
            assertThat(editor.type("0x").screen().get(0)).isEqualTo("bc");
        }
    }

    private static String shown(Headless editor) {
        return String.join("\n", editor.screen());
    }
}
