package org.vireo.script.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Plugins that are in their place: loading at first use, permissions, and ending. */
class PluginTest {
    private static final String LISTS = """
            'commands': ['shout'], 'functions': ['loud'], 'keys': {'n': ['Q'], 'i': ['(']}, 'operators': ['gS'],
            'textObjects': ['ie'], 'events': {'BufWritePre': '*.txt'}, 'modes': {'loud': ['.loud']},
            'options': {'shoutmark': {'default': '!'}}""";
    private static final String CODE = """
            print("loaded");
            const mark = () => vireo.options.shoutmark;
            vireo.alias("shout", ({ args, range }) => print(args + mark(), range), { range: "all", complete: () => ["aloud"] });
            vireo.function("loud", (text) => text + mark());
            vireo.map("n", "Q", ({ count }) => print("Q", count));
            vireo.map("i", "(", () => "()", { expr: true });
            vireo.operator("gS", ({ from, to }) => print(vireo.buffer.slice(from, to)));
            vireo.textObject("ie", () => ({ from: { line: 1 }, to: { line: 3 } }));
            vireo.on("BufWritePre", "*.txt", ({ file }) => print("writing", file));
            vireo.displayMode("loud", (line) => [{ text: line.toUpperCase() }], { endings: [".loud"] });
            """;

    @TempDir
    Path folder;

    private Home home;

    @BeforeEach
    void makeHome() {
        home = new Home(folder);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            set shoutmark=?¶1d¶w! other¶plugin         ⇒ shout                1.0.0     waiting
            set shoutmark=.¶shout a¶2shout b           ⇒ loaded¶a. {"from":1,"to":3}¶b. {"from":2,"to":2}
            calc loud(1)                               ⇒ loaded¶1!
            js vireo.keys("3QQ")                                 ⇒ loaded¶Q 3¶Q 0
            js vireo.keys("A(")¶p                                ⇒ loaded¶three()
            normal gSiw.                               ⇒ loaded¶three¶three
            normal die¶%p                              ⇒ loaded¶three
            w¶w                                        ⇒ loaded¶writing f.txt¶writing f.txt
            f a.loud¶w¶e¶set nolpheader¶lpr! out¶!head -c 3 out ⇒ loaded¶ONE
            map Q x¶alias shout echo own¶calc loud(1)¶js vireo.keys("0Q")¶p¶shout ⇒ loaded¶1!¶hree¶own
            shout¶plugin reload shout¶w                ⇒ loaded¶! {"from":1,"to":3}¶loaded¶writing f.txt
            shout¶plugin remove shout¶w¶js vireo.keys("A(")¶p¶calc alias("shout")¶set shoutmark ⇒ loaded¶! {"from":1,"to":3}¶three(¶False¶Unknown option: shoutmark
            set safer¶shout                            ⇒ :shout is not allowed under safer
            """)
    void theFirstUseLoadsItAndIsNotLost(String commands, String output) {
        home.installed("shout", LISTS, CODE);
        assertThat(home.printed(commands)).isEqualTo(output);
    }

    @Test
    void itCompletesAndHasHelp() {
        home.write(Home.PLUGINS + "shout/README.md", "# Shout\n\nBe *heard*.\n");
        home.installed("shout", LISTS, CODE.replace("print(\"loaded\");", ""));
        try (Headless editor = home.edit("")) {
            assertThat(editor.type(":shou<Tab>").messageLine()).isEqualTo(":shout");
            assertThat(editor.type("<Esc>:help :shout<CR>").messageLine()).contains("From the plugin shout");
            assertThat(editor.type(":help shout<CR>").screen()).matches(Home.shows("Be heard."));
            assertThat(editor.type(":q<CR>:plugin<CR>").messageLine()).contains("waiting");
            assertThat(editor.type(":shout <Tab>").messageLine()).isEqualTo(":shout aloud");
        }
    }

    @Test
    void startLoadsItAfterTheFirstScreenAndTheLeaderMayBeChosenLater() {
        home.installed("early", "'start': true", "vireo.status('s', () => 'is here')");
        home.installed("led", "'keys': {'n': ['<Leader>x']}", "vireo.map('n', '<Leader>x', () => print('led'))");
        home.write(".exrc", "set mapleader=,\n");
        try (Headless editor = home.edit("")) {
            assertThat(editor.await(Home.shows("is here")::test).type(",x").messageLine())
                    .startsWith("led");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--noplugin", "-uNONE"})
    void aFlagLeavesThemOffUntilTheyAreLoaded(String flag) {
        home.installed("shout", LISTS, CODE);
        assertThat(Product.batch(folder, "plugin\nload shout\ncalc loud(1)\n", flag)
                        .out())
                .matches("shout .* off\nloaded\n1!\n");
    }

    @Test
    void oneThatFailsToLoadLeavesNothingAndBarsNoKeyOrWrite() {
        home.installed("shout", LISTS, CODE + "throw new Error('broken');");
        try (Headless editor = home.edit("")) {
            assertThat(editor.type("i(").screen()).matches(Home.shows("shout/index.js:11: broken"));
            assertThat(editor.type("<Esc>").type("<Esc>").type("i(<Esc>:w<CR>").screen())
                    .startsWith("(");
            assertThat(folder.resolve("f.txt")).hasContent("(");
            home.installed("shout", LISTS, CODE);
            assertThat(editor.type(":shout again<CR>").screen()).matches(Home.shows("again!"));
        }
    }

    @Test
    void aDamagedOneIsNamedAndTheOthersWork() {
        home.write(Home.PLUGINS + "bad/package.json", "{\n\"name\": ");
        home.installed("greedy", "'options': {'shell': {'default': 'x'}}, 'commands': ['greedy']", "");
        home.installed("hollow", "'commands': ['hollow']", "");
        home.installed("shout", LISTS, CODE);
        assertThat(home.printed("calc loud(1) alias(\"greedy\")¶hollow").split("¶", -1))
                .containsExactly(
                        "loaded",
                        "1! False",
                        "bad/package.json is not valid JSON at line 2",
                        "greedy/package.json: The option shell exists already",
                        "The plugin hollow lists :hollow, but does not define it");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            programs ⇒ await vireo.run(["touch", "made"])
            programs ⇒ vireo.spawn(["touch", "made"])
            programs ⇒ vireo.ex("js vireo.spawn(['touch', 'made'])")
            programs ⇒ vireo.ex("source " + vireo.pluginFolder + "/other.js")
            programs ⇒ await new Promise((resolve) => setTimeout(resolve)); vireo.spawn(["touch", "made"])
            programs ⇒ vireo.ex("mine")
            programs ⇒ vireo.ex("later"); await new Promise((resolve) => setTimeout(resolve, 100))
            programs ⇒ vireo.ex("strong")
            programs ⇒ vireo.keys("Q")
            programs ⇒ vireo.options.strongcommand = "touch made"
            programs ⇒ vireo.ex("load format")
            programs ⇒ vireo.ex("plugin install .")
            files    ⇒ vireo.readFile("secret.js")
            files    ⇒ vireo.listFolder(".")
            files    ⇒ vireo.fileInfo("secret.js")
            files    ⇒ vireo.edit("secret.js")
            files    ⇒ vireo.readFile(vireo.pluginFolder + "/link.js")
            files    ⇒ await import("./link.js")
            files    ⇒ await import(vireo.directory + "/secret.js")
            files    ⇒ await import("../strong/index.js")
            files    ⇒ vireo.ex("source secret.js")
            files    ⇒ vireo.writeFile("made", "")
            files    ⇒ vireo.writeFile(vireo.pluginFolder + "/package.json", "")
            files    ⇒ vireo.edit(vireo.pluginFolder + "/package.json"); vireo.buffer.text = "{}"; vireo.buffer.write()
            files    ⇒ vireo.makeFolder("made")
            files    ⇒ vireo.renameFile("f.txt", "made")
            """)
    void withoutAPermissionTheAttemptIsNamed(String permission, String code) throws IOException {
        Path plugin =
                home.installed("weak", "'commands': ['weak']", "vireo.alias('weak', async () => { " + code + " })");
        Files.createSymbolicLink(plugin.resolve("link.js"), home.write("secret.js", "print('secret')"));
        Files.writeString(plugin.resolve("other.js"), "vireo.spawn(['touch', 'made'])");
        home.installed(
                "strong",
                "'commands': ['strong'], 'keys': {'n': ['Q']}, 'permissions': ['programs'], 'options': {'strongcommand': {'default': ''}}",
                "vireo.alias('strong', () => print('secret')); vireo.map('n', 'Q', () => print('secret'))");
        home.write("own.js", """
                const touch = () => void vireo.spawn(["touch", "made"]);
                vireo.alias("mine", touch);
                vireo.alias("later", () => void setTimeout(touch));""");
        assertThat(home.printed("source own.js¶weak"))
                .contains("The plugin weak lacks the permission \"" + permission + "\"")
                .doesNotContain("secret¶");
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @Test
    void withPermissionsOrInItsOwnFolderItMay() {
        home.write(Home.PLUGINS + "weak/node_modules/dep/index.js", "module.exports = require('./words.json')[0]");
        home.write(Home.PLUGINS + "weak/node_modules/dep/words.json", "[\"own\"]");
        home.installed("weak", "'commands': ['weak']", """
                import word from "dep";
                vireo.alias("weak", () => print(word, vireo.listFolder(vireo.pluginFolder).length));""");
        home.installed("strong", "'commands': ['strong'], 'permissions': ['programs', 'files']", """
                vireo.alias("strong", async () => {
                  vireo.writeFile("made", vireo.ex("weak"));
                  print((await vireo.run(["cat", "made"])).stdout);
                });""");
        assertThat(home.printed("strong")).isEqualTo("own 3");
    }

    @Test
    void eachHasItsOwnGlobals() {
        home.installed("nosy", "'commands': ['nosy']", """
                Array.prototype.join = () => "tampered";
                globalThis.left = 1;
                vireo.alias("nosy", () => print(typeof mine, vireo.ex("js print(typeof mine, left)")));""");
        assertThat(home.printed("js var mine = 1¶nosy¶js print(typeof left, [1, 2].join())"))
                .isEqualTo("undefined undefined 1¶undefined 1,2");
    }

    @Test
    void removingItEndsItsProgramsAndWindows() {
        home.installed("busy", "'commands': ['busy'], 'permissions': ['programs']", """
                vireo.alias("busy", () => {
                  vireo.scratch("side", ["in the scratch"], { split: "left" });
                  vireo.spawn(["sh", "-c", "echo $$; exec sleep 100"], { onLine: (pid) => vireo.popup([`pid ${pid}.`]) });
                });""");
        try (Headless editor = home.edit("text\n")) {
            String screen = editor.type(":busy<CR>")
                    .await(Home.shows("pid")::test)
                    .screen()
                    .toString();
            ProcessHandle sleeper = ProcessHandle.of(Long.parseLong(screen.replaceAll(".*pid (\\d+)\\..*", "$1")))
                    .orElseThrow();
            assertThat(editor.type(":plugin remove busy<CR>").screen()).startsWith("text", "~", "~");
            assertThat(sleeper.onExit()).succeedsWithin(Duration.ofSeconds(30));
        }
    }

    @Test
    void aFolderRunsWhereItIs() {
        home.plugin("work", "draft", "0.1.0", "'commands': ['draft']", "vireo.alias('draft', () => print(1))");
        assertThat(
                        home.printed(
                                "plugin load work¶draft¶!sed -i s/1/2/ work/index.js¶plugin reload draft¶draft¶plugin remove draft"))
                .isEqualTo("1¶2");
        assertThat(folder.resolve("work/index.js")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"load wc¶plugin¶wc", "load wc.js¶plugin¶wc", "echo waiting¶source SCRIPTS/wc.js¶wc"})
    void aScriptOfTheFirstReleaseKeepsItsNames(String commands) {
        assertThat(home.printed(commands.replace(
                        "SCRIPTS", Product.HOME.resolve("scripts").toString())))
                .endsWith("waiting¶3 lines, 3 words, 14 characters");
    }
}
