package org.vireo.script.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plugin's JavaScript can do, in batch. The buffer has the lines one, two and three. */
class BindingsTest {
    private static final String PRELUDE = "const b = vireo.buffer, at = (line, column) => ({line, column}), "
            + "sleep = ms => new Promise(r => setTimeout(r, ms)); ";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            print([b.slice(at(1, 2), at(2, 99)), b.slice(at(3, 1), at(9, 1)), b.slice(at(2, 2), at(2, 2))]) ⇒ ["ne\\ntwo","three\\n",""]
            b.text = "é😀x"; b.replace(at(1, 2), at(1, 4), "-\\n"); print(b.lines()) ⇒ ["é-","x"]
            b.replace(at(4, 1), at(4, 1), "four"); print([b.text]) ⇒ ["one\\ntwo\\nthree\\nfour\\n"]
            b.replace(at(2, 1), at(1, 1), "")                  ⇒ js:1: buffer.replace: to must be at or after from
            b.replace(at(1, 1), {get line() { b.text = ""; return 3 }}, "") ⇒ js:1: The buffer changed while the positions were being read
            const v = b.version; b.setLines(1, 1, ["1"]); print(b.version > v) ⇒ true
            const a = b.anchor(at(2, 2)); vireo.ex("1d"); print(a.position); vireo.ex("1d"); print(a.position) ⇒ {"line":1,"column":2}¶null
            const l = b.anchor(at(1, 2), {gravity: "left"}), r = b.anchor(at(1, 2)); b.replace(at(1, 2), at(1, 2), "__"); print(l.position.column, r.position.column) ⇒ 2 4
            const a = b.anchor(at(1, 1), {to: at(1, 3)}); b.replace(at(1, 3), at(1, 3), "_"); b.replace(at(1, 1), at(1, 1), "_"); print(b.slice(a.from, a.to)) ⇒ _on_
            const r = b.onChange(print); b.replace(at(1, 3), at(3, 2), "é"); r.dispose(); b.text = "" ⇒ {"from":{"line":1,"column":3},"to":{"line":3,"column":2},"text":"é"}
            b.onChange(() => { try { b.replace(at(1, 1), at(1, 1), "x") } catch (e) { print(e.message) } }); b.setLines(1, 1, ["1"]); print(b.lines()) ⇒ onChange cannot use buffer.replace in the midst of a change: use setTimeout¶["1","two","three"]
            b.onChange(() => vireo.ex("%d")); b.setLines(1, 1, ["1"]); print(b.lineCount) ⇒ 3¶js:1: onChange cannot use vireo.ex in the midst of a change: use setTimeout
            const s = vireo.scratch("copy", [], {split: "below"}); b.onChange(c => s.setLines(1, 0, [c.text])); b.replace(at(1, 1), at(1, 1), "x"); print(s.lines(), s.file) ⇒ ["x"] null
            vireo.scratch("s", ["a"], {onWrite: s => print("got", s.lines())}); print(vireo.ex("w")) ⇒ got ["a"]
            vireo.layer("l").set(b, [{from: at(2, 1), to: at(2, 3), face: "error", below: ["x"]}]); vireo.ex("1d"); print(vireo.layer("l").get(b)) ⇒ [{"from":{"line":1,"column":1},"to":{"line":1,"column":3},"face":"error","below":[{"text":"x","face":"annotation"}]}]
            const l = vireo.layer("l"); l.set(b, [{get from() { return at(4 / 2, 1) }}, new (class { get from() { return new Proxy(at(3, 1), {}) } })]); print(l.get(b).map(a => a.from.line)) ⇒ [2,3]
            vireo.layer("l").set(b, [{from: at(1, 1), sign: {text: 1}}]) ⇒ js:1: layer.set: annotations[].sign.text must be a string
            vireo.layer("l").set({}, [])                       ⇒ js:1: layer.set: buffer must be a buffer
            const w = vireo.window; vireo.ex("split"); print(vireo.windows.length, w.buffer === b, w === vireo.window); w.focus(); w.close(); print(w.isOpen); w.cursor ⇒ 2 true false¶false¶js:1: That window has been closed
            vireo.window.close()                               ⇒ js:1: The last window cannot be closed
            vireo.selection = {from: at(1, 2), to: at(2, 1)}; print(vireo.mode); vireo.keys("y"); print(vireo.register('"'), vireo.mode) ⇒ visual¶{"text":"ne\\nt","shape":"characters"} normal
            vireo.setRegister("a", "x", "lines"); vireo.keys('gg"aP'); print(b.line(1), vireo.register("z")) ⇒ x null
            vireo.option("depth", {default: 2, scope: "buffer"}); vireo.ex("set depth=5"); print(vireo.options.depth) ⇒ 5
            vireo.option("shell", {default: "x"})              ⇒ js:1: The option shell exists already
            vireo.option("x1", {default: 1.5})                 ⇒ js:1: vireo.option: default must be true, false, a whole number or a string
            vireo.map("n", "Q", print); vireo.keys('"a3QQ')    ⇒ {"count":3,"register":"a"}¶{"count":0,"register":"\\""}
            vireo.map("i", "(", () => "()<Left>", {expr: true}); vireo.keys("ggi(x<Esc>"); print(b.line(1)) ⇒ (x)one
            vireo.map("n", "Q", () => b.setLines(1, 1, []), {repeat: true}); vireo.keys("Q."); print(b.lines()) ⇒ ["three"]
            vireo.map("n", "x", () => print("here"), {buffer: b}); vireo.keys("x"); vireo.edit("g"); vireo.keys("x") ⇒ here
            vireo.operator("gS", u => print(u.from.line, u.to, u.shape, u.repeated)); vireo.keys("gg2gSS.") ⇒ 1 {"line":3,"column":1} lines false¶1 {"line":3,"column":1} lines true
            vireo.textObject("ie", () => ({from: at(1, 2), to: at(2, 2), shape: "lines"})); vireo.keys("die"); print(b.lines()) ⇒ ["three"]
            vireo.edit("a.py"); print(vireo.buffer.language, b.language) ⇒ python null
            vireo.makeFolder("a/b"); vireo.writeFile("a/x", "é"); vireo.renameFile("a/x", "a/y"); vireo.removeFile("a/b"); print(vireo.listFolder("a").length, vireo.fileInfo("a/y").size, vireo.fileInfo("a/x")) ⇒ 1 2 null
            vireo.writeFile("g", ""); vireo.renameFile("g", "f.txt") ⇒ js:1: Cannot rename g: f.txt exists
            const log = []; setTimeout((x) => log.push(x), 0, "late"); clearTimeout(setTimeout(() => log.push("no"))); queueMicrotask(() => log.push("soon")); await sleep(5); print(log) ⇒ ["soon","late"]
            let n = 0; await new Promise(r => { const i = setInterval(() => ++n === 3 && r(clearInterval(i)), 1) }); await sleep(20); print(n) ⇒ 3
            setTimeout(() => null.x); await sleep(50); print("not reached") ⇒ js:1: TypeError: Cannot read property 'x' of null
            vireo.options.scripttime = 100; await sleep(1); await vireo.run(["true"]); for (const end = Date.now() + 600; Date.now() < end;); print("whole") ⇒ whole
            vireo.options.scripttime = 100; setTimeout(() => { for (;;); }); await sleep(9000) ⇒ js:1: the timer was stopped after 100 ms (scripttime)
            print(new TextDecoder().decode(new TextEncoder().encode("é😀")), new TextEncoder().encode("é").length) ⇒ é😀 2
            const o = {m: new Map([[1, new Date(5)]]), a: new Uint8Array([7])}; o.o = o; const c = structuredClone(o); print(c !== o, c.o === c, +c.m.get(1), c.a[0]) ⇒ true true 5 7
            try { structuredClone({f() {}}) } catch (e) { print(e.name) } ⇒ DataCloneError
            console.group("g"); console.log("%s is %d%%", "it", 2.5, [1]); console.count(); console.groupEnd(); console.count() ⇒ g¶  it is 2% [1]¶  default: 1¶default: 2
            console.assert(1, "no"); console.assert(0, "yes")  ⇒ Assertion failed: yes
            console.table({a: 1, b: {x: "日本"}})              ⇒ (index)  Values  x¶a        1¶b                日本
            vireo.alias("t", () => { console.time("t"); console.timeEnd("t") }); print(/^t: \\d+\\.\\d+ms$/.test(vireo.ex("t"))) ⇒ true
            vireo.alias("t", function outer() { console.trace("here") }); print(vireo.ex("t").replace(/:\\d+\\)/, ")").split("\\n", 2)) ⇒ ["Trace: here","    at outer (js:1)"]
            const lines = []; const j = vireo.spawn(["sh", "-c", 'printf "$X\\r\\nb"; pwd >&2; exit 3'], {cwd: "/", env: {X: "a"}, onLine: l => lines.push(l), onError: e => print(e.trim())}); print(await j.exited, lines) ⇒ /¶3 ["a","b"]
            const j = vireo.spawn(["yes"], {onLine: l => { print(l); j.kill() }}); print(await j.exited > 0) ⇒ y¶true
            vireo.spawn(["no-such-program"])                   ⇒ js:1: Cannot run "no-such-program": No such file or directory
            vireo.on("User", "*", async () => { await sleep(5); print("hook") }); print(vireo.ex("doau User")) ⇒ hook
            await vireo.pick(["a"])                            ⇒ js: There is no screen to pick on
            vireo.pick(7)                                      ⇒ js:1: vireo.pick: items must be an array, an async iterable or a function
            """)
    void prints(String code, String output) {
        assertThat(new Home(folder).printed("js " + PRELUDE + code)).isEqualTo(output);
    }

    @Test
    void sourcingAgainEndsWhatTheOldCodeStarted() {
        Home home = new Home(folder);
        home.write("x.js", """
                const run = globalThis.run = (globalThis.run ?? 0) + 1;
                globalThis.heard ??= new Set();
                const hear = () => heard.add(run);
                setInterval(hear, 1);
                new Promise((resolve) => setTimeout(resolve, 5)).then(hear);
                vireo.spawn(["true"]).exited.then(hear);
                vireo.buffer.onChange(hear);
                """);
        assertThat(home.printed("so x.js¶so x.js¶1d¶js await new Promise(r => setTimeout(r, 200)); print([...heard])"))
                .isEqualTo("[2]");
    }
}
