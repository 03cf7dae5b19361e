package org.vireo.script.js.shipped;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The plugin pairs. In the table, ¶ ends a line. */
class PairsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            f     ⇒ A(a                               ⇒ f(a)
            f     ⇒ A(a[1], {b})c                     ⇒ f(a[1], {b})c
            f     ⇒ A("é😀")                           ⇒ f("é😀")
            x     ⇒ A = "a (b                         ⇒ x = "a (b)"
            f     ⇒ A((<BS>a                          ⇒ f(a)
            f     ⇒ A "<BS>a                          ⇒ f a
            f()   ⇒ :set bs=2<CR>$i<BS>               ⇒ f
            f()   ⇒ :set bs=<CR>$i<BS>                ⇒ f()
            ab    ⇒ i(                                ⇒ (ab
            don   ⇒ A't                               ⇒ don't
            é     ⇒ A'                                ⇒ é'
            x     ⇒ A \\"\\(                            ⇒ x \\"\\(
            x     ⇒ A "a\\"b"c                         ⇒ x "a\\"b"c
            x "a, ⇒ A "                               ⇒ x "a, "
            x     ⇒ A ```c                            ⇒ x ```c
            x     ⇒ :set ft=rust<CR>A &'a             ⇒ x &'a
            x     ⇒ A<C-V>(                           ⇒ x(
            ab c  ⇒ lR(                               ⇒ a( c
            x     ⇒ :set noautopairs<CR>A(            ⇒ x(
            x     ⇒ :set paste<CR>A(                  ⇒ x(
            x     ⇒ A(a) "b"<Esc>u                    ⇒ x
            x¶y   ⇒ A(a, "b"<Esc>j.                   ⇒ x(a, "b")¶y(a, "b")
            x¶y   ⇒ A(a)b<Esc>j.                      ⇒ x(a)b¶y(a)b
            x¶y   ⇒ qqA(a<Esc>jq@q                    ⇒ x(a)¶y(a)
            x     ⇒ 2A(a)                             ⇒ x(a)(a)
            a¶b   ⇒ <C-V>jI[1]                        ⇒ [1]a¶[1]b
            x     ⇒ Aa<CR>b                           ⇒ xa¶b
            x¶  f ⇒ :set et sw=2<CR>jA {<CR>a         ⇒ x¶  f {¶    a¶  }
            x¶  f ⇒ :set et sw=2 ai<CR>jA [<CR>a      ⇒ x¶  f [¶    a¶  ]
            x¶  f ⇒ :set et sw=2 ai si<CR>jA {<CR>a   ⇒ x¶  f {¶    a¶  }
            f()   ⇒ :set et sw=2 cin<CR>A {<CR>a;     ⇒ f() {¶  a;¶}
            f¶  g ⇒ :set et sw=2 ai<CR>A{<CR>a<Esc>G. ⇒ f{¶  a¶}¶  g{¶    a¶  }
            f     ⇒ :set ai<CR>A{<CR>a<Esc>u          ⇒ f
            """)
    void types(String before, String keys, String after) throws IOException {
        assertThat(Product.afterTyping(folder, before, ":load pairs<CR>" + keys))
                .isEqualTo(after);
    }

    @Test
    void pastedTextIsLeftAlone() throws IOException {
        try (Headless editor = Product.edit(folder, "")) {
            assertThat(editor.type(":load pairs<CR>i[").paste("f(\"a").screen()).startsWith("[f(\"a]");
        }
    }
}
