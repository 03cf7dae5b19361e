package org.vireo.script.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports, as Node would resolve them. Each row is the files of a package, some code, and what that prints. */
class ModulesTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            index.js: module.exports = 1                                  ⇒ import x from "p"; print(x) ⇒ 1
            index.js: export default 1                                    ⇒ import x from "p"; print(x) ⇒ 1
            package.json: {"main": "lib/a"} ¦ lib/a.js: exports.n = 2     ⇒ import x, {n} from "p"; print(x, n) ⇒ {"n":2} 2
            package.json: {"main": "lib"} ¦ lib/index.js: this.n = 2      ⇒ print((await import("p")).n) ⇒ 2
            package.json: {"exports": "./a.mjs", "main": "b.js"} ¦ a.mjs: export const n = 3 ⇒ import {n} from "p"; print(n) ⇒ 3
            package.json: {"exports": {"require": "./a.cjs", "import": "./a.mjs"}} ¦ a.mjs: print("m") ¦ a.cjs: print("c") ⇒ import "p" ⇒ m
            package.json: {"exports": {"node": "./a.js", "default": "./b.js"}} ¦ b.js: print("b") ⇒ import "p" ⇒ b
            package.json: {"exports": {"./*": "./x/*.js", "./a/*": {"default": "./y/*.js"}}} ¦ y/b.js: print("y") ⇒ import "p/a/b" ⇒ y
            package.json: {"exports": {".": "./a.js"}} ¦ b.js: 1          ⇒ import "p/b.js" ⇒ x.js: Cannot import p/b.js: its package does not export ./b.js
            package.json: {"exports": "./../../x.js"}                     ⇒ import "p" ⇒ x.js: Cannot import p: ./../../x.js is outside its package
            package.json: {"type": "module", "imports": {"#a": "./a.js"}} ¦ index.js: import "#a" ¦ a.js: print("a") ⇒ import "p" ⇒ a
            package.json: {"name": "p", "exports": {".": "./a.js", "./b": "./b.js"}} ¦ a.js: require("p/b") ¦ b.js: print("b") ⇒ import "p" ⇒ b
            index.js: print(require("@s/q"), require("./d").k) ¦ d.json: {"k": 4} ¦ node_modules/@s/q/index.js: module.exports = 5 ⇒ import "p" ⇒ 5 4
            index.js: exports.a = 1; print(require("./b").b) ¦ b.js: exports.b = require(".").a + 1 ⇒ import "p"; import "p/b.js" ⇒ 2
            d.json: [6]                                                   ⇒ import a from "p/d.json"; import b from "p/d.json" with {type: "json"}; print(a, a === b) ⇒ [6] true
            index.js: try { require("fs") } catch { print("none") }       ⇒ import "p" ⇒ none
            index.js: 1                                                   ⇒ import "node:fs" ⇒ x.js: Cannot import node:fs: Vireo has none of Node's modules
            index.js: 1¶throw new Error("in p")                           ⇒ import "p" ⇒ node_modules/p/index.js:2: in p
            index.cjs: 1¶let = = 2                                        ⇒ import "p/index.cjs" ⇒ node_modules/p/index.cjs:2: SyntaxError: Expected an operand but found =
            index.js: require("./a.mjs") ¦ a.mjs: 1                       ⇒ import "p" ⇒ node_modules/p/index.js:1: Cannot require node_modules/p/a.mjs: it is an ES module, so import it
            d.json: {                                                     ⇒ import "p/d.json" ⇒ x.js: node_modules/p/d.json is not valid JSON
            index.mjs: print(import.meta.url.endsWith("/p/index.mjs"))    ⇒ import "p/index.mjs" ⇒ true
            """)
    void imports(String files, String code, String output) {
        Home home = new Home(folder);
        for (String file : files.split(" ¦ ", -1)) {
            String[] parts = file.split(": ", 2);
            home.write("node_modules/p/" + parts[0], parts[1].replace('¶', '\n'));
        }
        home.write("x.js", code);
        assertThat(home.printed("source x.js")).isEqualTo(output);
    }
}
