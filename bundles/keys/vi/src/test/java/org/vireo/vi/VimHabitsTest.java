package org.vireo.vi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.product.Product;

/** Corners in which the keys do as Vim's do. They were checked against Vim 9, which takes {@code OHello} for Home. */
class VimHabitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            a¶ab¶abc │ <C-V>jjAX<Esc>$. │ aXX¶aXbX¶aXbcX
            abcd¶abcdef │ <C-V>jd$. │ bc¶bc
            abcd │ i<C-O>a123<Esc>x │ a12bcd
            abcd │ i<C-O>cwxy<Esc>x │ x
            a,b;c,d;e,f │ dt;f,.;x │ ;c;ef
            {¶x = "}"¶} │ j]}rX │ {¶x = "}"¶X
            {¶x = "{" y¶} │ j$[{rX │ X¶x = "{" y¶}
            abcdefghijkl │ 10<Del>x │ bcdefghijkl
            ab¶cd │ <Esc>[B<Esc>OF<Esc>[3~ │ ab¶c
            ab │ ix<Esc>OHello │ Hello¶xab
            one¶two │ A<C-X><C-O>dd │ onedd¶two
            a¶b¶c │ :set compatible<CR>3JrX │ aXb c
            abcdef │ :set compatible<CR>2Rxy<Esc> │ xyxycdef
            a¶bcd¶--¶-- │ <C-V>j$y2jlzP │ a¶bcd¶-a-¶-bcd-
            abc¶xbx │ /b<CR>g& │ ac¶xx
            abc¶defgh¶ijk │ :goto 7<CR>x │ abc¶degh¶ijk
            abc¶x¶d │ G:/x/-100<CR>x │ bc¶x¶d
            one ¶two¶x two │ :au BufWritePre * %s/ *$//<CR>/two<CR>:w<CR>nx │ one¶two¶x wo
            abc¶def │ :au BufWritePre * normal A!<CR>x:w<CR>:au!<CR>j0. │ bc!¶ef
            """)
    void theKeysDoAsInVim(String text, String keys, String expected) throws IOException {
        assertThat(Product.afterTyping(folder, text, keys)).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            a¶b │ :nnoremap <lt>S-CR> dd<CR><CR>x │ a¶
            a¶b │ :nnoremap <lt>S-CR> dd<CR><Esc>[13;2u │ b
            a¶b │ :nnoremap <lt>C-S-p> dd<CR>j<C-P><Esc>[27;6;80~ │ b
            a¶b │ :nnoremap <lt>C-/> dd<CR>G<C-O>rx │ x¶b
            a │ :nnoremap <lt>S-CR> dd<CR>A<Esc>[32;2ub<Esc>[13;2uc │ a b¶c
            """)
    void aModifiedKeyIsAKeyOfItsOwn(String text, String keys, String expected) throws IOException {
        assertThat(Product.afterTyping(folder, text, keys)).isEqualTo(expected);
    }
}
