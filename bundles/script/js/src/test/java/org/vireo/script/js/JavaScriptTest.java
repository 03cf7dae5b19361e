package org.vireo.script.js;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** The API, in batch. */
class JavaScriptTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFile() throws IOException {
        write("f.txt", "one\ntwo\nthree\n");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            print(1, "a", [1, "b"], {c: null}, undefined, 2n)            ⇒ 1 a [1,"b"] {"c":null} undefined 2
            const o = {}; o.o = o; console.log(typeof o, o !== o.o); print(o) ⇒ object false¶{o: (this)}
            print(vireo.ex("1,2p").split("\\n"))                         ⇒ ["one","two"]
            try { vireo.ex("9p") } catch (e) { print(e instanceof Error) } ⇒ true
            print(vireo.eval("report * 2") === "10")                     ⇒ true
            vireo.keys("ggdwiuno<Esc>"); print(vireo.buffer.line(1))     ⇒ uno
            const o = vireo.options; print([o.tabstop, o.list, o.shell, o.nosuch]) ⇒ [8,false,"/bin/sh",null]
            vireo.options.ts = 4; vireo.options.ai = true; print(vireo.eval("ts ai")) ⇒ 4 True
            vireo.options.ts = "4,8"; print(vireo.options.ts)            ⇒ 4,8
            vireo.buffer.options.sw = 2; vireo.edit("g"); print(vireo.buffers.map(b => b.options.sw)) ⇒ [2,8]
            const b = vireo.buffer; print(b.name, b.lineCount, b.line(2), b === vireo.buffers[0]) ⇒ f.txt 3 two true
            print(vireo.buffer.lines(), vireo.buffer.lines(2, 2), vireo.buffer.lines(2, 1)) ⇒ ["one","two","three"] ["two"] []
            vireo.buffer.setLines(2, 2, ["a", "b"]); print(vireo.buffer.lines()) ⇒ ["one","a","b","three"]
            vireo.buffer.setLines(1, 0, ["one"]); print(vireo.buffer.lines())  ⇒ ["one","one","two","three"]
            vireo.buffer.setLines(4, 3, ["ee"]); print(vireo.buffer.lines())   ⇒ ["one","two","three","ee"]
            const b = vireo.buffer; b.setLines(1, 3, []); print([b.lineCount, b.line(1), b.lines()]) ⇒ [0,"",[]]
            const b = vireo.buffer; b.text = b.text; print(b.modified); b.text = "x"; print([b.text]) ⇒ false¶["x\\n"]
            vireo.ex("2ka"); vireo.buffer.text = "1\\n2\\n3"; print(vireo.ex("'ap")) ⇒ 2
            const b = vireo.buffer; b.text = "é😀x"; b.cursor = {line: 1, column: 4}; vireo.keys("r-"); print(b.line(1), b.cursor) ⇒ é😀- {"line":1,"column":4}
            vireo.buffer.cursor = {line: 99}; print(vireo.buffer.cursor)  ⇒ {"line":3,"column":1}
            vireo.keys("G0vkl"); print(vireo.selection)                   ⇒ {"shape":"characters","from":{"line":2,"column":2},"to":{"line":3,"column":1}}
            vireo.alias("a1", call => print(call)); print(vireo.ex("1,2a1! x  y")) ⇒ {"args":"x  y","bang":true,"range":{"from":1,"to":2}}
            vireo.function("twice", s => s + s); vireo.function("no", () => false); print(vireo.eval("twice(12) + 1, no()")) ⇒ 1213,False
            vireo.on("BufWritePost", "*.txt", e => print(e.name, e.file, e.buffer.lineCount)); print(vireo.ex("w")) ⇒ BufWritePost f.txt 3
            vireo.map("n", "<F2>", () => print("hit")); vireo.keys("<F2>") ⇒ hit
            vireo.map("n", "x", () => vireo.keys("xx", {remap: false})); vireo.keys("G0x"); print(vireo.buffer.line(3)) ⇒ ree
            const r = vireo.on("User", "*", () => print("no")); r.dispose(); r.dispose(); print([vireo.ex("doau User")]) ⇒ [""]
            vireo.run(["tr", "a-z", "A-Z"], "$x; y").then(print)          ⇒ {"status":0,"stdout":"$X; Y","stderr":""}
            print(await vireo.run(["sh", "-c", "echo e >&2; exit 3"]))    ⇒ {"status":3,"stdout":"","stderr":"e\\n"}
            vireo.run(["no-such-program"]).catch(() => print("rejected")) ⇒ rejected
            vireo.function("later", async s => (await vireo.run(["cat"], s)).stdout); print(vireo.eval("later(7)")) ⇒ 7
            print(vireo.readFile("f.txt").length, vireo.listFolder(".").at(-1)) ⇒ 14 {"name":"f.txt","isFolder":false,"isLink":false}
            print(["Java", "java", "Polyglot", "load", "Graal", "quit", "read"].filter(name => name in globalThis)) ⇒ []
            print(vireo.getClass, vireo.buffer.getClass, vireo.options.getClass) ⇒ undefined undefined undefined
            """)
    void prints(String code, String output) {
        assertThat(batch("js " + code)).isEqualTo(printed(output.replace('¶', '\n') + "\n"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            throw new Error("boom")                         ⇒ boom
            throw "two\\nlines"                             ⇒ two lines
            nothing()                                       ⇒ ReferenceError: nothing is not defined
            let = ;                                         ⇒ SyntaxError:
            import "./absent.js"                            ⇒
            vireo.ex("nonsense")                            ⇒ nonsense
            vireo.buffer.line(4)                            ⇒ There is no line 4
            vireo.buffer.line("1")                          ⇒ buffer.line: n must be a whole number
            vireo.buffer.setLines(1, 1, [1])                ⇒ buffer.setLines: lines[] must be a string
            vireo.buffer.setLines(3, 1, [])                 ⇒ The range 3,1 is backwards
            vireo.buffer.lineCount = 1                      ⇒ buffer.lineCount cannot be assigned
            vireo.options.nosuch = 1                        ⇒ Unknown option: nosuch
            vireo.options.list = "yes"                      ⇒ list must be true or false
            vireo.alias("a b", () => {})                    ⇒ vireo.alias: name must be a letter
            vireo.on("Nothing", "*", () => {})              ⇒ Nothing
            vireo.map("z", "a", () => {})                   ⇒ vireo.map: mode must be
            vireo.readKey()                                 ⇒ There is no keyboard
            vireo.readFile("/dev/zero")                     ⇒ not a regular file
            Promise.reject(new Error("lost"))               ⇒ lost
            vireo.run(["true"]).then(() => null.x)          ⇒ TypeError
            vireo.run(["no-such-program"])                  ⇒ no-such-program
            await vireo.run(["true"]); throw new Error("late") ⇒ late
            (function f() { f(); })()                       ⇒ RangeError: Maximum call stack size exceeded
            (function f() { vireo.buffer.setLines(1, 1, ["x"]); f(); })() ⇒ nested too deeply
            "x".repeat(2 ** 31)                             ⇒ RangeError
            """)
    void failsInOneLine(String code, String reason) throws IOException {
        write("x.js", "// A comment.\n\n" + code + "\n");
        Platform.Outcome outcome = batch("source x.js\necho not reached");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).hasLineCount(1).startsWith(reason == null ? "x.js" : "x.js:3: ");
        assertThat(outcome.err()).contains(reason == null ? "absent.js" : reason);
    }

    @Test
    void anErrorNamesTheModuleThatThrew() throws IOException {
        write("lib/a.js", "export function fail() {\n  throw new Error('deep');\n}\n");
        write("x.mjs", "import { fail } from './lib/a.js';\nvireo.alias('go', async () => fail());\n");
        assertThat(batch("source x.mjs\ngo").err()).isEqualTo("lib/a.js:2: deep\n");
    }

    @Test
    void aPromiseThatCannotSettleIsAnError() {
        assertThat(batch("js await new Promise(() => {})").err()).contains("nothing can settle");
    }

    @Test
    void sourcingAgainRereadsImportsAndReplacesRegistrations() throws IOException {
        write("a b/word.js", "export default 'old';\n");
        write("a b/x.js", """
                import word from './word.js';
                const say = () => print(word);
                vireo.on('User', '*', say);
                if (word === 'old') vireo.alias('gone', say);
                """);
        assertThat(batch("""
                        source a b/x.js
                        doau User
                        !echo 'export default "new"' > 'a b/word.js'
                        source a b/x.js
                        doau User
                        calc alias("gone")
                        !echo 'syntax error' > 'a b/x.js'
                        try source a b/x.js
                        doau User""")).isEqualTo(printed("old\nnew\nFalse\nnew\n"));
    }

    @Test
    void aBareImportIsNotLookedForInTheWorkingDirectory() throws IOException {
        write("word.js", "print('ran');\n");
        assertThat(batch("js import 'word.js'").err()).contains("must start with ./");
        assertThat(batch("js import './word.js'")).isEqualTo(printed("ran\n"));
    }

    @Test
    void aBlockEndsAtItsOwnBrace() {
        assertThat(batch("""
                        js {
                        [1].forEach((n) => {
                        if (n) {
                        print(`{
                        }
                        `.length, "{"); // {
                        }
                        });
                        /*
                        }
                        */
                        }
                        echo after""")).isEqualTo(printed("4 {\nafter\n"));
        assertThat(batch("js {\nif (1) {\n}").err()).isEqualTo("Missing }\n");
        assertThat(batch("js {\n\nlet = ;\n}").err()).startsWith("js:2: SyntaxError");
    }

    @Test
    void aBlockMayStandInAnAlias() {
        assertThat(batch("""
                        alias twice {
                          js {
                            const numbers = [1, 2];
                            numbers.forEach((n) => {
                              print(n);
                            });
                          }
                        }
                        twice
                        twice""")).isEqualTo(printed("1\n2\n1\n2\n"));
    }

    @Test
    void disposingOfAnAliasLeavesOneThatReplacedIt() {
        assertThat(batch("js const old = vireo.alias('a1', () => {})\nalias a1 echo new\njs old.dispose()\na1"))
                .isEqualTo(printed("new\n"));
    }

    @Test
    void aScriptMayComeFromWindows() throws IOException {
        write("a.js", "\uFEFFimport './b.js';\r\nprint([`1\r\n2`]);\r\n");
        write("b.js", "\uFEFFprint([`3\r\n4`]);\r\n");
        assertThat(batch("source a.js")).isEqualTo(printed("[\"3\\n4\"]\n[\"1\\n2\"]\n"));
    }

    @Test
    void modulesMayImportEachOtherAndRunOnce() throws IOException {
        write("a.js", "import './b.js';\nprint('a');\n");
        write("b.js", "import './a.js';\nprint('b');\n");
        assertThat(batch("source a.js")).isEqualTo(printed("b\na\n"));
    }

    @Test
    void typedDeclarationsLastAndCanBeRepeated() {
        assertThat(batch("js const a = 1, b = 2\njs print(a)\njs let a = 3; const b = 4\njs print(++a, b)"))
                .isEqualTo(printed("1\n4 4\n"));
    }

    @Test
    void quittingPassesEveryHandler() {
        assertThat(batch("js for (;;) try { vireo.ex('q') } catch { print('caught') } finally { continue }\necho no"))
                .isEqualTo(printed(""));
        assertThat(batch("js vireo.run(['true']).then(() => vireo.ex('q')).catch(print)\necho no"))
                .isEqualTo(printed(""));
    }

    @Test
    void batchWaitsForProgramsBeforeTheNextCommand() {
        assertThat(batch("js vireo.run(['sleep', '.1']).then(() => vireo.run(['true'])).then(() => print(1))\necho 2"))
                .isEqualTo(printed("1\n2\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"w", "js vireo.ex('w')"})
    void anAsyncHookEndsBeforeTheWrite(String command) {
        assertThat(batch("""
                        js vireo.on("BufWritePre", "*", async ({buffer}) => { buffer.text = (await vireo.run(["sort"], buffer.text)).stdout })
                        """ + command)).isEqualTo(printed(""));
        assertThat(folder.resolve("f.txt")).hasContent("one\nthree\ntwo\n");
    }

    @Test
    void aHookThatThrowsStopsTheWrite() {
        assertThat(batch("js vireo.on('BufWritePre', '*', () => { throw new Error('not today') })\n1d\nw"))
                .isEqualTo(new Platform.Outcome(1, "", "js:1: not today\n"));
        assertThat(folder.resolve("f.txt")).hasContent("one\ntwo\nthree\n");
    }

    @Test
    void invalidBytesSurvive() throws IOException {
        Files.write(folder.resolve("f.txt"), new byte[] {'a', (byte) 0xff, 0, (byte) 0xc3, '\n'});
        batch("js const b = vireo.buffer; b.setLines(1, 1, [b.line(1).toUpperCase(), ...b.lines()])\nw");
        assertThat(Files.readString(folder.resolve("f.txt"), ISO_8859_1)).isEqualTo("A\377\0\303\na\377\0\303\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"js 1", "source x.js", "load comment", "mine", "calc mine()", "1d", "doau User"})
    void nothingUnderSaferReachesJavaScript(String command) throws IOException {
        write("x.js", """
                const reached = () => print('reached');
                vireo.alias('mine', reached);
                vireo.function('mine', reached);
                vireo.on('Edit,User', '*', reached);
                """);
        Platform.Outcome outcome = batch("source x.js\nset eventerrors safer\n" + command + "\n1p");
        assertThat(outcome.out()).doesNotContain("reached");
        assertThat(outcome.err()).contains("not allowed under safer");
    }

    @Test
    void restrictedModeStartsNoProgram() {
        Platform.Outcome outcome = Product.batch(folder, "js print(1)\njs vireo.run(['touch', 'made'])\n", "-Z");
        assertThat(outcome.out()).isEqualTo("1\n");
        assertThat(outcome.err()).contains("restricted mode");
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @Test
    void loadPrefersTheUsersScriptAndIgnoresTheWorkingDirectory() throws IOException {
        write(".config/vireo/scripts/comment.ex", "echo mine\n");
        write("here.ex", "echo here\n");
        write("scripts/here.ex", "echo here\n");
        assertThat(batch("load comment")).isEqualTo(printed("mine\n"));
        assertThat(batch("load here").err()).startsWith("No script is named here");
        assertThat(batch("load ./here.ex").err()).startsWith("No script is named");
    }

    private Platform.Outcome batch(String script) {
        return Product.batch(folder, script + "\n", "f.txt");
    }

    private static Platform.Outcome printed(String output) {
        return new Platform.Outcome(0, output, "");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
