package org.vireo.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Everything has a topic, and the help window behaves. */
class HelpTest {
    /** The keys that do nothing in normal mode. */
    private static final String UNUSED_KEYS = "\\\0\013\021\023\034\037";

    @TempDir
    Path folder;

    private static String atCursor(Headless editor) {
        return editor.screen()
                .get(editor.grid().cursorRow())
                .substring(editor.grid().cursorColumn());
    }

    /** Asks for each topic in batch, and checks that the line that it leads to holds a name. */
    private void assertTopics(Map<String, String> names) {
        String script = names.keySet().stream()
                .map(topic -> "help\nhelp " + topic + "\n.p\necho ¶\n")
                .collect(Collectors.joining());
        Platform.Outcome outcome = Product.batch(folder, script + "qa!\n", "-u", "NONE");
        assertThat(outcome.err()).isEmpty();
        Iterator<String> answers = List.of(outcome.out().split("¶\n")).iterator();
        List<String> missed = new ArrayList<>();
        names.forEach((topic, name) -> {
            String found = answers.next();
            if (!found.startsWith("|") || !found.replace("\\|", "|").contains(name)) {
                missed.add(topic);
            }
        });
        assertThat(missed).as("topics without a row in the manual").isEmpty();
    }

    /** Those of the product, without what other tests offer for a moment. */
    private static <T extends Extension> List<T> builtIn(Class<T> kind) {
        Extensions extensions = Product.PLATFORM.extensions();
        return extensions.all(kind).stream()
                .filter(each -> extensions.providerOf(each).startsWith("org.vireo."))
                .toList();
    }

    @Test
    void everyCommandOptionFunctionAndEventHasATopic() {
        Map<String, String> names = new LinkedHashMap<>();
        for (ExCommand command : builtIn(ExCommand.class)) {
            names.put(":" + command.name(), command.shortest());
            names.put(":" + command.shortest(), command.shortest());
        }
        for (Option option : builtIn(Option.class)) {
            names.put("'" + option.name() + "'", "`" + option.name() + "`");
            option.aliases().forEach(alias -> names.put("'" + alias + "'", "`" + option.name() + "`"));
        }
        builtIn(ExFunction.class).forEach(function -> names.put(function.name() + "()", "`" + function.name()));
        Events.NAMES.forEach(event -> names.put(event, "`" + event + "`"));
        assertThat(names).hasSizeGreaterThan(500);
        assertTopics(names);
    }

    @Test
    void everyKeyHasATopic() {
        List<String> keys = new ArrayList<>(List.of("Space", "<Esc>", "<Up>", "<Home>", "<PageDown>", "<Del>"));
        for (char key = 0; key < 0x7f; key++) {
            if (key != ' ' && UNUSED_KEYS.indexOf(key) < 0) {
                keys.add(key < ' ' ? "CTRL-" + (char) (key ^ 0x40) : String.valueOf(key));
            }
        }
        Map.of(
                        "g",
                        "#$%&'*+,-0;<=?DEFIJMNPRTU]^_`adefgijkmnopqrtuvw~8",
                        "z",
                        "+-.^bhltz",
                        "^W",
                        "+-<=>RW]^_bcdhjklnopqrstvwx|",
                        "i",
                        "\"'(<BW[bpstw{",
                        "i_^",
                        "@ADENOPRTUVWXY",
                        "c_^",
                        "BDERUVW")
                .forEach((prefix, ends) -> ends.chars().forEach(end -> keys.add(prefix + (char) end)));
        List<String> missed = new ArrayList<>();
        try (Headless editor = Product.PLATFORM.open(folder)) {
            for (String key : keys) {
                editor.type(":help " + key.replace("<", "<lt>") + "<CR>");
                if (editor.messageLine().startsWith("No help")
                        || editor.screen().stream().noneMatch(row -> row.matches(".*(keys|display)\\.md .*"))) {
                    missed.add(key);
                }
            }
        }
        assertThat(missed).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '§', textBlock = """
            :s         => s
            substitute => s
            'ts'       => tabstop ts
            noai       => autoindent ai
            strlen()   => strlen
            bufenter   => BufEnter
            3dw        => d c y
            ci(        => c y
            CTRL-W_v   => v
            <lt>C-r>   => ^R
            i_^R       => ^R
            i_CTRL-V   => ^V
            'a         => 'x
            patterns   => Patterns
            file names => File names
            -u         => -u
            """)
    void goesToTheTopic(String topic, String text) {
        try (Headless editor = Product.PLATFORM.open(folder)) {
            assertThat(atCursor(editor.type(":help " + topic + "<CR>"))).startsWith(text);
        }
    }

    @Test
    void theWindowIsReadOnlyAndLeavesNothingBehind() throws IOException {
        try (Headless editor = Product.edit(folder, "mine\n")) {
            assertThat(editor.type("A!<Esc>:help<CR>").screen()).contains("Vireo help", "mine!");
            assertThat(atCursor(editor.type("<Tab><CR>"))).isEqualTo("Keys");
            assertThat(editor.type("x").messageLine()).contains("Cannot make changes");
            editor.type(":help 'ts'<CR><C-T>");
            assertThat(atCursor(editor)).isEqualTo("Keys");
            assertThat(editor.type(":q<CR>").screen().get(0)).isEqualTo("mine!");
            assertThat(editor.type("<C-T>").messageLine()).contains("The tag stack is empty");
            assertThat(editor.type(":ls<CR>").screen()).noneMatch(row -> row.contains(".md"));
        }
    }

    @Test
    void phelpUsesThisWindow() throws IOException {
        try (Headless editor = Product.edit(folder, "mine\n")) {
            assertThat(editor.type(":phelp<CR>").screen())
                    .contains("Vireo help")
                    .doesNotContain("mine");
            assertThat(editor.type("<C-T>").screen().get(0)).isEqualTo("mine");
        }
    }

    @Test
    void completesAndComplains() {
        try (Headless editor = Product.PLATFORM.open(folder)) {
            assertThat(editor.type(":help tabsto<Tab>").messageLine()).isEqualTo(":help 'tabstop'");
            assertThat(editor.type("<C-U>help nonsense<CR>").messageLine()).startsWith("No help for nonsense");
        }
    }

    @Test
    void anExtensionThatTheManualLacksSpeaksForItself() {
        Subscription offered = Product.PLATFORM.offer(
                ExCommand.class, ExCommand.of("yode[l]", ExCommand.Range.NONE, "Sing.", call -> {}));
        try {
            assertThat(Product.batch(folder, "help :yode\nq\n", "-u", "NONE").out())
                    .isEqualTo(":yodel  Sing.\n");
        } finally {
            offered.close();
        }
    }

    @Test
    void theStartPageLinksToEveryPage() throws IOException {
        Path docs = Product.HOME.resolve("docs");
        List<String> linked = Pattern.compile("]\\((.+?\\.md)\\)")
                .matcher(Product.read(docs.resolve("help.md")))
                .results()
                .map(link -> link.group(1))
                .toList();
        try (Stream<Path> pages = Files.list(docs)) {
            assertThat(pages.map(page -> page.getFileName().toString())
                            .filter(name -> name.endsWith(".md") && !name.equals("help.md")))
                    .containsExactlyInAnyOrderElementsOf(Set.copyOf(linked));
        }
    }
}
