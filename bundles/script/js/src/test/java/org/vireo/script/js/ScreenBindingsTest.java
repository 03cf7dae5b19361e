package org.vireo.script.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.testkit.Headless;

/** What JavaScript shows, and how its callbacks keep from stopping the editing. */
class ScreenBindingsTest {
    private static final String SLEEP = "const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));\n";

    @TempDir
    Path folder;

    @Test
    void annotationsPopupsAndStatusItemsShowUntilTheScriptIsSourcedAgain() {
        Home home = new Home(folder);
        try (Headless editor = home.editWith("one\ntwo\n", """
                vireo.layer("l").set(vireo.buffer, [{ from: { line: 1, column: 2 }, sign: { text: "!" },
                  inline: { text: "<" }, after: { text: "\\x1b[2J" }, below: ["under"] }]);
                vireo.popup(["old"], { at: "center", title: "Note" }).update(["new words"]);
                vireo.status("place", (window) => `at ${window.cursor.line} of ${window.top}-${window.bottom}`);""")) {
            assertThat(editor.type("j").screen().get(0)).startsWith("! o<ne").contains("^[[2J");
            assertThat(editor.screen()).matches(Home.shows("under")).matches(Home.shows("new words"));
            assertThat(editor.messageLine()).contains("at 2 of 1-2");
            home.write("x.js", "");
            assertThat(editor.type(":source x.js<CR>").screen()).startsWith("one", "two");
            assertThat(editor.screen())
                    .matches(Home.shows("new words").or(Home.shows("at 2")).negate());
        }
    }

    @Test
    void aViewIsEditedAndInvalidated() {
        try (Headless editor = new Home(folder).editWith("a\nb\n", """
                globalThis.mark = "*";
                globalThis.view = vireo.view("list", (buffer, { width }) => buffer.lines()
                  .map((text, index) => [{ text: `${mark}${width} ` }, { text, from: { line: index + 1, column: 1 } }]).reverse());
                vireo.displayMode("numbered", (line, { number, buffer }) => [{ to: 0, text: buffer.name + number }]);""")) {
            assertThat(editor.type(":display list<CR>rx").screen()).startsWith("*80 b", "*80 x");
            assertThat(editor.type(":js mark = '+'; view.invalidate()<CR>").screen())
                    .startsWith("+80 b");
            assertThat(editor.type(":display numbered<CR>").screen()).startsWith("f.txt1x", "f.txt2b");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "['red', 'green']",
                "new Set(['red', 'green'])",
                "(async function* () { yield 'red'; await sleep(20); yield 'green' })()",
                "(async function* () { yield 'green'; for (let n = 0; ; n++) yield n })()",
                "async (query) => { await sleep(5); return query ? [query + 'een'] : [] }"
            })
    void thePickerTakesAnySource(String items) {
        try (Headless editor = new Home(folder).editWith("", SLEEP + """
                vireo.alias("choose", () => {
                  vireo.pick(%s, { prompt: "Colour", preview: (item) => [`all about ${item}`] }).then((item) => print("chose", item));
                  vireo.buffer.text = "first";
                });""".formatted(items))) {
            editor.start(":choose<CR>gr");
            editor.await(Home.shows("all about green")::test);
            editor.start("<CR>").await(Home.shows("chose green")::test);
            assertThat(editor.screen()).startsWith("first");
        }
    }

    @Test
    void aMapMayAwaitThePicker() {
        try (Headless editor = new Home(folder).editWith("", """
                vireo.map("n", "Q", async () => print(await vireo.pick([{ n: "ab" }, { n: "cd" }], { label: (item) => item.n })));""")) {
            assertThat(editor.type("Qd<CR>").messageLine()).startsWith("{\"n\":\"cd\"}");
            assertThat(editor.type("Q<Esc>").messageLine()).startsWith("null");
        }
    }

    @Test
    void theModeIsKnown() {
        try (Headless editor = new Home(folder).editWith("ab\n", """
                globalThis.modes = [];
                vireo.map("n,v,o,i,c", "<F2>", () => void modes.push(vireo.mode));""")) {
            editor.type("<F2>v<F2><Esc>y<F2><Esc>i<F2><Esc>:<F2>js print(modes.join(), vireo.mode)<CR>");
            assertThat(editor.messageLine()).startsWith("normal,visual,operator,insert,prompt normal");
        }
    }

    @Test
    void aCompletionMayAwait() {
        try (Headless editor = new Home(folder).editWith("", SLEEP + """
                vireo.completion("mine", async ({ prefix, position }) => {
                  await sleep(5);
                  return [{ text: prefix + position.column, detail: "column" }, prefix + "other"];
                });""")) {
            assertThat(editor.type("iab<C-N>").screen()).startsWith("ab3");
            assertThat(editor.screen()).matches(Home.shows("column")).matches(Home.shows("abother"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "setTimeout(forEver)",
                "vireo.spawn(['echo'], { onLine: forEver })",
                "vireo.on('TextChanged', '*', forEver)",
                "vireo.buffer.onChange(forEver)"
            })
    void aCallbackThatGoesOnAwaitingDoesNotHoldUpKeys(String start) {
        try (Headless editor = new Home(folder).editWith("abcd\n", SLEEP + """
                async function forEver() {
                  for (;;) { await sleep(20); vireo.layer("l").set(vireo.buffer, [{ from: { line: 1 }, after: { text: "awake" } }]); }
                }
                """ + start)) {
            editor.type("x").await(Home.shows("awake")::test);
            assertThat(editor.type("x").screen().get(0)).startsWith("cd");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            setInterval(bad, 1)                                  ⇒ l
            (function again() { setTimeout(() => { again(); return bad() }) })() ⇒ l
            vireo.spawn(["yes"], { onLine: bad })                ⇒ l
            vireo.on("User", "*", bad)                           ⇒ :doau User<CR>
            vireo.on("CursorMoved", "*", bad)                    ⇒ l
            vireo.buffer.onChange(bad)                           ⇒ rb
            vireo.completion("c", bad)                           ⇒ A z<C-N><Esc>
            """)
    void aFaultyCallbackIsStoppedAndNamed(String start, String keys) {
        for (String fault : List.of(
                "() => { calls++; throw Error('no') }",
                "async () => { calls++; throw Error('no') }",
                "() => { calls++; for (;;); }")) {
            String code =
                    "globalThis.calls = 0; vireo.options.scripttime = 1000;\nconst bad = %s;\nvireo.alias('arm', () => void %s)";
            try (Headless editor = new Home(folder).editWith("aaaaaaaaaaaa\n", code.formatted(fault, start))) {
                editor.type(":arm<CR>");
                for (int round = 0; round < 5; round++) {
                    editor.type("<Esc>").type(keys);
                }
                editor.type("<Esc>")
                        .type(":js await new Promise(r => setTimeout(r, 200))<CR>")
                        .type("<Esc>");
                editor.type(":js vireo.writeFile('said', vireo.ex('messages') + '\\ncalls ' + calls)<CR>");
                assertThat(folder.resolve("said"))
                        .content()
                        .as(fault)
                        .containsPattern("x\\.js:\\d: .* was stopped")
                        .endsWith(fault.contains("for") ? "calls 1" : "calls 3");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vireo.status('s', () => { for (;;); })",
                "vireo.on('User', '*', async () => { for (;;) await sleep(1); }); setTimeout(() => vireo.ex('doau User'))",
                "vireo.alias('spin', () => { for (;;); }); setTimeout(() => vireo.ex('spin'))",
                "setTimeout(() => { for (;;) try { vireo.ex('let a = 1') } catch {} })",
                "setTimeout(async () => { for (;;) await null })"
            })
    void soIsOneThatNeverEndsInOtherWays(String code) {
        try (Headless editor = new Home(folder).editWith("ab\n", SLEEP + "vireo.options.scripttime = 500;" + code)) {
            editor.await(Home.shows("stopped after 500 ms")::test);
            assertThat(editor.type("<Esc>").type("x").screen()).startsWith("b");
        }
    }

    @Test
    void aHookMayWaitForASlowProgramAndMayRefuseEveryWrite() {
        try (Headless editor = new Home(folder).editWith("ab\n", """
                vireo.on("User", "*", async () => { vireo.ex("silent !sleep 1.2"); await vireo.run(["sleep", "1.2"]); print("done") });
                vireo.on("BufWritePre", "*", () => { throw Error("not today") });""")) {
            assertThat(editor.type("x:w<CR>")
                            .type(":w<CR>")
                            .type(":w<CR>")
                            .type(":w<CR>")
                            .messageLine())
                    .startsWith("x.js:2: not today");
            assertThat(editor.type(":set scripttime=1000<CR>:doau User<CR>").screen())
                    .matches(Home.shows("done"));
        }
    }

    @Test
    void messagesHasTheStack() {
        Home home = new Home(folder);
        home.write("lib.js", "export function inner() {\n  throw new Error('deep');\n}\n");
        try (Headless editor = home.editWith("", """
                import { inner } from "./lib.js";
                vireo.alias("go", async function outer() {
                  await null;
                  inner();
                });""")) {
            assertThat(editor.type(":go<CR>").messageLine()).startsWith("lib.js:2: deep");
            assertThat(editor.type(":messages<CR>").screen())
                    .containsSequence("lib.js:2: deep", "    at inner (lib.js:2:9)", "    at outer (x.js:4:3)");
        }
    }
}
