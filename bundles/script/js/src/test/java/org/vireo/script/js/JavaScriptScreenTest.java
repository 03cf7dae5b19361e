package org.vireo.script.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Scripts with a user at the keyboard. */
class JavaScriptScreenTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (;;);",
                "for (;;) try { for (;;); } catch {}",
                "for (;;) try { for (;;); } finally { continue }",
                "/^(a+)+\\1b$/.test('a'.repeat(99) + 'cb')",
                "(function f() { Promise.resolve().then(f) })(); for (;;);",
                "(async () => { for (;;) await null })()",
                "for (;;) try { vireo.ex('while 1\\ndo let a = 1') } catch {}",
                "for (;;) try { vireo.readKey() } catch {}",
                "for (;;) vireo.prompt('? ')",
                "vireo.buffer.cursor = { get line() { for (;;); } }",
                "await vireo.run(['sleep', '100'])"
            })
    void interruptStopsAScriptAndTheNextOneRuns(String code) throws Exception {
        Files.writeString(folder.resolve("x.js"), "globalThis.kept = 7; vireo.ex('w! started');\n" + code);
        try (Headless editor = Product.edit(folder, "text\n")) {
            editor.type("x").start(":source x.js<CR>");
            while (!Files.exists(folder.resolve("started"))) {
                Thread.sleep(10);
            }
            Thread.sleep(200);
            awaitMessage(editor.start("<C-c>"), "Interrupted");
            awaitMessage(editor.start(":js print(kept, vireo.buffer.line(1))<CR>"), "7 ext");
        }
    }

    @Test
    @EnabledForJreRange(maxVersion = 19)
    void interruptStopsOneLongCallOfABuiltInFunction() throws Exception {
        interruptStopsAScriptAndTheNextOneRuns("3n ** 400000000n");
    }

    @Test
    void anAliasIsOneUndoStepEvenIfItAwaits() throws IOException {
        try (Headless editor = withScript("a\nb\n", """
                vireo.alias('both', async () => {
                  vireo.ex('1s/$/1/');
                  await vireo.run(['true']);
                  vireo.keys('GA2<Esc>');
                  vireo.buffer.setLines(3, 2, ['c']);
                });""")) {
            assertThat(editor.type("I-<Esc>:both<CR>").screen()).startsWith("-a1", "b2", "c");
            assertThat(editor.type("u").screen()).startsWith("-a", "b", "~");
        }
    }

    @Test
    void aProgramRunsWhileTheUserTypes() throws Exception {
        try (Headless editor = withScript("ab\n", """
                vireo.run(['sh', '-c', 'until [ -e go ]; do sleep .02; done']).then(() => {
                  vireo.buffer.setLines(2, 1, ['done']);
                  throw new Error('later');
                });""")) {
            assertThat(editor.type("x").screen()).startsWith("b", "~");
            Files.createFile(folder.resolve("go"));
            awaitMessage(editor, "x.js:3: later");
            awaitMessage(editor.start("ggxu:js print(vireo.buffer.lines())<CR>"), "[\"b\",\"done\"]");
        }
    }

    @Test
    void aHooksErrorIsShownAndTheEditorGoesOn() throws IOException {
        try (Headless editor = withScript("a\n", "vireo.on('BufWritePre,User', '*', () => null.x);")) {
            assertThat(editor.type(":doau User<CR>").messageLine()).startsWith("x.js:1: TypeError");
            assertThat(editor.type("x:wq<CR>").messageLine()).startsWith("x.js:1: TypeError");
            assertThat(folder.resolve("f.txt")).hasContent("a");
            assertThat(editor.type(":set eventignore=all<CR>:wq<CR>").outcome().status())
                    .isZero();
        }
    }

    @Test
    void initJsRunsAtTheStart() throws IOException {
        Path config = Files.createDirectories(folder.resolve(".config/vireo"));
        Files.writeString(config.resolve("init.js"), "vireo.ex('load comment');\n");
        try (Headless editor = Product.edit(folder, "a\n")) {
            assertThat(editor.type("gcc").screen()).startsWith("# a");
        }
    }

    @Test
    void scriptsAskAndComplete() throws IOException {
        try (Headless editor = withScript("a\n", """
                vireo.alias('ask', ({args}) => print(args, vireo.prompt('Name: ', 'J'), vireo.readKey('Key: ', ['above'])),
                  {complete: (word) => [word + 'ite']});
                vireo.map('i', '<F2>', () => vireo.buffer.setLines(2, 1, ['mapped']));""")) {
            assertThat(editor.type(":ask pol<Tab><CR>").messageLine()).isEqualTo("Name: J");
            assertThat(editor.type("o<CR>").screen()).endsWith("above", "Key:");
            assertThat(editor.type("<Up>").messageLine()).startsWith("polite Jo <Up>");
            assertThat(editor.type("Ab<F2>c<Esc>").screen()).startsWith("abc", "mapped");
            assertThat(editor.type(":load sur<Tab>").messageLine()).isEqualTo(":load surround");
        }
    }

    @Test
    void aModeRestylesReplacesAndHidesWhileEditsReachTheSource() throws IOException {
        try (Headless editor = withScript("é -> *b*\tc\n" + "x".repeat(78) + "->y\n", """
                vireo.displayMode('arrows', (line) => [...line.matchAll(/->|\\*|b/g)].map((m) => ({
                  from: m.index, to: m.index + m[0].length, face: 'error',
                  text: {'->': 'becomes', '*': ''}[m[0]]})));""")) {
            assertThat(editor.type(":display arrows<CR>").screen())
                    .startsWith("é becomes b     c", "x".repeat(78), "becomesy");
            assertThat(editor.grid().style(10, 0)).isNotEqualTo(editor.grid().style(0, 0));
            assertThat(editor.type("fbrz").screen()).startsWith("é becomes z     c");
            assertThat(editor.type(":set nowrap<CR>").screen().get(1)).startsWith("x".repeat(78) + "b");
            assertThat(editor.type(":set list<CR>").screen()).startsWith("é -> *z*^Ic$");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"throw new Error('no')", "for (;;);", "return 7", "vireo.buffer.text = ''"})
    void aFaultyModeIsDropped(String body) throws IOException {
        try (Headless editor = withScript("text\n", "vireo.displayMode('bad', () => { " + body + " });")) {
            editor.type(":display bad<CR>");
            assertThat(editor.type("<Esc>x").screen()).startsWith("ext");
            assertThat(editor.type(":js print(6 * 7)<CR>").messageLine()).startsWith("42");
        }
    }

    @Test
    void aModeIsDrawnWhileAScriptWaitsForAKey() throws IOException {
        try (Headless editor = withScript("text\n", """
                vireo.displayMode('loud', (line) => [{text: line.toUpperCase()}]);
                vireo.ex('display loud');
                for (let key; (key = vireo.readKey()) !== '<Esc>'; ) vireo.buffer.text = key;""")) {
            assertThat(editor.screen()).startsWith("TEXT");
            assertThat(editor.type("q").screen()).startsWith("Q");
            assertThat(editor.type("<Esc>:p<CR>").messageLine()).startsWith("q");
        }
    }

    /** The end of a program wakes the editor too, so that it is idle says nothing of the last keys. */
    private static void awaitMessage(Headless editor, String start) throws InterruptedException {
        for (int tries = 0; tries < 3000 && !editor.messageLine().startsWith(start); tries++) {
            Thread.sleep(10);
        }
        assertThat(editor.messageLine()).startsWith(start);
    }

    private Headless withScript(String text, String code) throws IOException {
        Files.writeString(folder.resolve("x.js"), code);
        return Product.edit(folder, text).type(":source x.js<CR>");
    }
}
