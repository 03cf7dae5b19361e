package org.vireo.script.js.shipped;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The plugin snippets. In the tables, ¶ ends a line. */
class SnippetsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            a$1b$2c                            ⇒ 1<Tab>2<Tab>3             ⇒ a1b2c3
            $2-$0-$1                           ⇒ a<Tab>b<Tab>c             ⇒ b-c-a
            $1$2                               ⇒ a<Tab>b<S-Tab>c           ⇒ cb
            (${1:old}, ${2:kept})              ⇒ new<Tab><Tab>;            ⇒ (new, kept);
            (${1:old})                         ⇒ <BS><Tab>;                ⇒ ();
            (${1:old})                         ⇒ ab<BS>c                   ⇒ (ac)
            (${1:old})                         ⇒ <Right>x                  ⇒ (oxld)
            ${1:i}                             ⇒ ii                        ⇒ ii
            $1 = ${1:i}; $1++                  ⇒ é😀<Tab>;                  ⇒ é😀 = é😀; é😀++;
            ${1:a}$1$1                         ⇒ xy                        ⇒ xyxyxy
            <$1>¶</$1>                         ⇒ a<CR>b                    ⇒ <a¶b>¶</a¶b>
            ${1:a ${2:b}} $3.                  ⇒ <Tab>x<Tab>y              ⇒ a x y.
            ${1:a ${2:b}} $3.                  ⇒ x<Tab>y                   ⇒ x y.
            ${1:a ${2:b}} $1                   ⇒ <Tab>x                    ⇒ a x a x
            ${1:a$1}.                          ⇒ <Tab>                     ⇒ aa.
            ${1|red,green,a\\,b|} $1            ⇒ <C-N><Tab>!               ⇒ green green!
            ${1|red,green,a\\,b|}               ⇒ <C-P>                     ⇒ a,b
            ${1|red,green|}.                   ⇒ x                         ⇒ x.
            (${0:all})                         ⇒ x                         ⇒ (x)
            $TM_FILENAME:${TM_LINE_NUMBER}     ⇒ !                         ⇒ f.txt:1!
            ${TM_SELECTED_TEXT:none} $ODD.     ⇒ x                         ⇒ none x.
            ${TM_FILENAME/(.*)\\..*/${1:/upcase}/} ⇒ _H                        ⇒ F_H
            $1 ${1/(.*)/${1:/pascalcase}/}     ⇒ my_type                   ⇒ my_type MyType
            $1${1/(a)|b/${1:?y:n}/g}           ⇒ ab                        ⇒ abyn
            \\$1 \\} \\x $ ${1:a                  ⇒ !                         ⇒ $1 } \\x $ ${1:a!
            ${1/(/x/}                          ⇒ !                         ⇒ ${1/(/x/}!
            ${1:a} $1 $2.                      ⇒ <Esc>0clb<Tab>c           ⇒ b b c.
            $1-$2                              ⇒ a<Esc>oz<Tab>y            ⇒ a-¶z   y
            ${1:a} $1                          ⇒ xyz<Tab>!<Esc>u           ⇒ ¬¬
            ${1:a} $1;                         ⇒ <Esc>ddqqox<Tab>b<Esc>q@q ⇒ ¶b b;¶b b;
            """)
    void expands(String body, String keys, String after) throws IOException {
        define(
                "plaintext.json",
                "{'x': {'prefix': 'x', 'body': '" + body.replace("\\", "\\\\").replace("¶", "\\n") + "'}}");
        assertThat(typed("", "ix<Tab>" + keys)).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            x¶  y ⇒ jA if<Tab>a<Tab>b                ⇒ x¶  y if a {¶      b¶¶  }
            x     ⇒ Aif<Tab>y                        ⇒ xif y
            x     ⇒ A <Tab>y                         ⇒ x   y
            x     ⇒ A(when<Tab>a                     ⇒ x(if a {¶    ¶¶}
            x     ⇒ A #inc<Tab>                      ⇒ x #include
            x     ⇒ A whe<C-N><Tab>a                 ⇒ x if a {¶    ¶¶}
            x     ⇒ A #in<C-N><Tab>                  ⇒ x #include
            x     ⇒ A all<Tab>                       ⇒ x http://a/*b*/,]
            x     ⇒ A sc<Tab>y                       ⇒ x sc    y
            x     ⇒ :set ft=sh<CR>A sc<Tab> own<Tab> ⇒ x scoped shell
            x     ⇒ A two<Tab>sec<CR>!               ⇒ x 2!
            x     ⇒ :load pairs<CR>A if<Tab>(a<Tab>b ⇒ x if (a) {¶    b¶¶}
            """)
    void findsAndIndents(String before, String keys, String after) throws IOException {
        define("plaintext.json", """
                { // Comments, and commas before closers.
                  'if': {'prefix': ['if', 'when'], 'body': ['if ${1:test} {', '\\t$0', '', '}',], },
                  /* 'gone': {} */ 'inc': {'prefix': '#inc', 'body': '#include'},
                  'first': {'prefix': 'two', 'body': '1'}, 'second': {'prefix': 'two', 'body': '2'},
                  'odd': 7, 'empty': null, 'nameless': {'body': 'x'},
                }""");
        define("shellscript.json", "{'own': {'prefix': 'own', 'body': 'shell'}}");
        define("my.code-snippets", """
                {'all': {'prefix': 'all', 'body': 'http://a/*b*/,]'},
                 'some': {'prefix': 'sc', 'body': 'scoped', 'scope': 'c, shellscript'}}""");
        assertThat(typed(before, keys)).isEqualTo(after);
    }

    @Test
    void aMirrorFollowsEachKeyAndADamagedFileIsNamed() throws IOException {
        define("plaintext.json", "{'x': {'prefix': 'x', 'body': '${1:name} = $1'}}");
        define("bad.code-snippets", "{'x': ");
        try (Headless editor = Product.edit(folder, "")) {
            assertThat(editor.type(":load snippets<CR>ix<Tab>").screen()).startsWith("name = name");
            assertThat(editor.messageLine()).contains("Cannot read the snippets in bad.code-snippets");
            assertThat(editor.grid().style(0, 0)).isNotEqualTo(editor.grid().style(7, 0));
            assertThat(editor.type("a").screen()).startsWith("a = a");
            assertThat(editor.type("b").screen()).startsWith("ab = ab");
            assertThat(editor.type("<Esc>u").screen()).startsWith("");
        }
    }

    private String typed(String before, String keys) throws IOException {
        return Product.afterTyping(folder, before, ":load snippets<CR>:set et sw=4 ts=4 bs=2<CR>" + keys);
    }

    /** The JSON is written with ' for each double quote. */
    private void define(String file, String json) throws IOException {
        Path snippets = Files.createDirectories(folder.resolve(".config/vireo/snippets"));
        Files.writeString(snippets.resolve(file), json.replace('\'', '"'));
    }
}
