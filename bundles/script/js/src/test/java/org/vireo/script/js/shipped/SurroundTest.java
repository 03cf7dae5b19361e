package org.vireo.script.js.shipped;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.product.Product;

/** The plugin surround. In the table, ¶ ends a line. */
class SurroundTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            a bc d        ⇒ wysiw)        ⇒ a (bc) d
            a bc d        ⇒ wysw[         ⇒ a [ bc ] d
            a bc d        ⇒ wys$"         ⇒ a "bc d"
            a bc d        ⇒ ys2w)         ⇒ (a bc) d
            a bc d        ⇒ $ysb)         ⇒ a (bc) d
            a bc d        ⇒ ys/d<CR>]     ⇒ [a bc] d
            a bc d        ⇒ ysfc>         ⇒ <a bc> d
            a bc d        ⇒ ysiw<lt>      ⇒ < a > bc d
            é😀 b          ⇒ ysiW«         ⇒ «é😀« b
            x¶  a b       ⇒ jyss}         ⇒ x¶  {a b}
            a¶b¶c         ⇒ 2yss)         ⇒ (a¶b)¶c
            a¶b¶¶c        ⇒ ysip)         ⇒ (a¶b)¶¶c
            a¶b           ⇒ Gyss)         ⇒ a¶(b)
            a😀¶b😀c        ⇒ lvjS*         ⇒ a*😀¶b😀*c
            abc¶¶def      ⇒ l<C-v>jjS'    ⇒ a'b'c¶¶d'e'f
            𝐚bc¶def       ⇒ l<C-v>jS'     ⇒ 𝐚'b'c¶d'e'f
            a¶b           ⇒ VjS)          ⇒ (a¶b)
            ab            ⇒ v$S)          ⇒ (ab)
            ab            ⇒ Sc            ⇒ c
            f(a, (b)¶c)   ⇒ facs)]        ⇒ f[a, (b)¶c]
            x "a" y       ⇒ facs"'        ⇒ x 'a' y
            x { a } y     ⇒ fads{         ⇒ x a y
            x {¶  a¶  } y ⇒ jds{          ⇒ x ¶  a¶   y
            f() y         ⇒ f(ds)         ⇒ f y
            x *a* y       ⇒ facs*_        ⇒ x _a_ y
            x *a*         ⇒ $ds*          ⇒ x a
            (f(a))        ⇒ fa2dsb        ⇒ f(a)
            ab cd         ⇒ ds)dw         ⇒ cd
            ab            ⇒ ysiw<Esc>x    ⇒ a
            (a)           ⇒ cs)<Esc>      ⇒ (a)
            a bcd         ⇒ ysiw)W.       ⇒ (a) (bcd)
            a¶b c         ⇒ yss"j.        ⇒ "a"¶"b c"
            (a) (b)       ⇒ cs)]W.        ⇒ [a] [b]
            "a" "b"       ⇒ ds"$.         ⇒ a b
            ab cd         ⇒ vlS)W.        ⇒ (ab) (cd)
            a b           ⇒ ysiw)W.u      ⇒ (a) b
            (a)           ⇒ cs)]u         ⇒ (a)
            a b           ⇒ qqysiw]Wq@q   ⇒ [a] [b]
            a b           ⇒ yiwwysiw)P    ⇒ a a(b)
            a b c         ⇒ dwcwx<Esc>ywP ⇒ x x c
            """)
    void edits(String before, String keys, String after) throws IOException {
        assertThat(Product.afterTyping(folder, before, ":load surround<CR>" + keys))
                .isEqualTo(after);
    }
}
