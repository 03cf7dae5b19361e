package org.vireo.text.regex;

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

/** The atoms that come from Vim. The first table's results were recorded from Vim 9. */
class VimAtomsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            a¶b¶c │ :%s/a\\_.b/X/<CR> │ X¶c
            a ¶ b¶c │ :%s/\\_s\\+/-/g<CR> │ a-b-c-
            a1¶2b │ :%s/\\_d\\+b/X/<CR> │ aX
            ab¶cd¶e │ :%s/\\_[a-c]\\+/X/<CR> │ XdXeX
            a¶b¶b │ :%s/a\\_s*\\_^b/X/<CR> │ X¶b
            a b¶a¶b │ :%s/a\\_$\\_s*b/X/<CR> │ a b¶X
            x<a¶b>y<c> │ :%s/<\\_.\\{-}>//g<CR> │ xy
            aB_1¶. │ :%s/\\_h\\+/X/<CR> │ X1¶.X
            a/b.c¶d;e │ :%s/\\_f\\+/X/<CR> │ X;X
            a1 b │ :s/\\A/X/g<CR> │ aXXb
            0789 │ :s/\\o/X/g<CR> │ XX89
            0789 │ :s/\\O/X/g<CR> │ 07XX
            a1/ b │ :s/\\F/X/g<CR> │ X1X X
            a-b c │ :set isk+=-<CR>:s/\\k\\+/X/<CR> │ X c
            a-b c │ :set isk+=-<CR>:s/[[:keyword:]]\\+/X/<CR> │ X c
            aa¶aa │ :%s/\\%^a/X/g<CR> │ Xa¶aa
            aa¶aa │ :%s/a\\%$/X/g<CR> │ aa¶aX
            aa¶aa¶aa │ :%s/\\%2la/X/g<CR> │ aa¶XX¶aa
            aa¶aa¶aa │ :%s/\\%<2la\\|\\%>2l.$/X/g<CR> │ XX¶aa¶aX
            aa¶aa¶aa │ j:%s/\\%.la/X/g<CR> │ aa¶XX¶aa
            aa¶aa¶aa │ j:%s/\\%>.la/X/g<CR> │ aa¶aa¶XX
            aa¶aa¶aa │ :g/\\%>1l\\%<3l/d<CR> │ aa¶aa
            aa¶aa¶aa │ :%s/\\%9la\\|\\%0la/X/ge<CR> │ aa¶aa¶aa
            aaaa¶éaa │ :%s/\\%3c./X/<CR> │ aaXa¶éXa
            aaaa¶éaa │ :%s/\\%3v./X/<CR> │ aaXa¶éaX
            →ab¶abcdefghij │ :%s/\\%>8v./X/g<CR> │ →XX¶abcdefghXX
            abcd │ :s/\\%<3c./X/g<CR> │ XXcd
            abcd │ :s/.*\\%3c/X/<CR> │ Xcd
            abcd¶abcd │ ll:2s/\\%.c./X/<CR> │ abcd¶abXd
            abcd │ ll:s/\\%#./X/<CR> │ abXd
            abcd¶abcd │ llmaj:%s/\\%'a./X/<CR> │ abXd¶abcd
            abcd¶abcd │ llma:%s/\\%>'a./X/g<CR> │ abcX¶XXXX
            abcd¶abcd │ jlma:%s/\\%<'a./X/g<CR> │ XXXX¶Xbcd
            abcd¶abcd │ llvj<Esc>:%s/\\%V./X/g<CR> │ abXX¶XXXd
            abcd¶abcd¶abcd │ jV<Esc>:%s/\\%V./X/g<CR> │ abcd¶XXXX¶abcd
            abcd¶abcd¶abcd │ l<C-V>jl<Esc>:%s/\\%V./X/g<CR> │ aXXd¶aXXd¶abcd
            abc¶abcde¶abcd │ l<C-V>j$<Esc>:%s/\\%V./X/g<CR> │ aXX¶aXXXX¶abcd
            a b c d │ wvww:s/\\%V.*\\%V./(&)/<CR> │ a (b c d)
            a a a │ wv<Esc>0/\\%Va<CR>rX │ a X a
            a a a │ wv<Esc>:s/\\v%V@!a/X/g<CR> │ X a X
            a¶a¶a¶a │ /\\%3la<CR>rX │ a¶a¶X¶a
            a¶a¶a¶a │ G?\\%<3la<CR>rX │ a¶X¶a¶a
            f fu fun funk │ :s/\\<f\\%[unc]\\>/X/g<CR> │ X X X funk
            ro rea rad │ :s/r\\%[[eo]ad]/X/g<CR> │ X X Xad
            A é € │ :s/\\%x41\\|\\%d233\\|\\%u20ac/X/g<CR> │ X X X
            A B │ :s/\\%o101\\|\\%U00000042/X/g<CR> │ X X
            A B é │ :s/[\\x41\\d66\\u00e9]/X/g<CR> │ X X X
            a á e │ :s/[[=a=]]/X/g<CR> │ X X e
            a→b │ :s/[[:tab:][.b.]]/X/g<CR> │ aXX
            foobar foobaz │ :s/foobaz\\&.../X/<CR> │ foobar Xbaz
            a b¶b c¶a c b │ :g/.*a\\&.*b/d<CR> │ b c
            foobar foobaz │ :s/\\vfoobaz&.../X/<CR> │ foobar Xbaz
            foobar foobaz │ :s/foo\\(bar\\)\\@!/X/<CR> │ foobar Xbaz
            foobar foobaz │ :s/foo\\(baz\\)\\@=/X/<CR> │ foobar Xbaz
            foobar bar │ :s/\\(foo\\)\\@<!bar/X/<CR> │ foobar X
            a   b b │ :s/\\(a\\s*\\)\\@<=b/X/g<CR> │ a   X b
            a¶b¶b │ :%s/\\(a\\n\\)\\@<=b/X/<CR> │ a¶X¶b
            <<a <a │ :s/\\(<<\\)\\@1<=a/X/ge<CR> │ <<a <a
            <<a <a │ :s/\\(<<\\)\\@2<=a/X/g<CR> │ <<X <a
            aaa aab │ :s/\\(a*\\)\\@>[ab]/X/<CR> │ aaa X
            x=1 y=2 │ :s/\\v((\\w)\\=)@<=\\d/\\2/g<CR> │ x=x y=y
            éa Éa ea │ :s/\\c\\(é\\)\\@<=a/X/g<CR> │ éX ÉX ea
            aA ab │ :s/\\c\\v(^| )@<=(.)\\2/X/g<CR> │ X ab
            a"b\\"c │ :s/\\v\\\\@<!"/X/g<CR> │ aXb\\"c
            ab ac │ :s/\\va\\zeb|a\\zec/X/g<CR> │ Xb Xc
            ab cb │ :s/a\\zsb\\|c\\zsb/X/g<CR> │ aX cX
            A¶b │ :set ic scs<CR>:%s/a\\_Sb/X/<CR> │ X
            ab │ :s/\\%#=1^a/X/<CR> │ Xb
            """)
    void matchAsInVim(String text, String keys, String after) throws IOException {
        assertThat(Product.afterTyping(folder, text.replace('→', '\t'), keys)).isEqualTo(after.replace('→', '\t'));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
            a\\_y       │ \\_ must be followed by a class
            a\\%y       │ Bad character after \\%
            a\\%[b      │ Unmatched \\%[
            a\\%[]      │ Empty \\%[ ]
            a\\%[b*]    │ Only single atoms
            \\%d9999999 │ No character has the number 9999999
            """)
    void badOnesAreNamed(String pattern, String complaint) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\n");
        assertThat(Product.printed(folder, "s/" + pattern + "//")).contains(complaint);
    }

    @Test
    void awayFromAGroupTheAtSignIsStillTheWordUnderTheCursor() throws IOException {
        assertThat(Product.afterTyping(folder, "ab x ab=1", ":s/ \\@=/X/<CR>")).isEqualTo("ab xX1");
    }

    @Test
    void placesHoldInATextThatIsOtherwiseSharedOutInParts() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a line of some length, to fill the file\n".repeat(200_000));
        assertThat(Product.printed(folder, "%s/\\%2la/X/¶g/\\%^a\\|\\%150000la\\|^X/.=¶1¶/\\%190000la/="))
                .startsWith("1¶2¶150000¶")
                .endsWith("¶190000");
    }

    @Test
    void anythingCanBePassedOverForManyLines() throws IOException {
        assertThat(Product.afterTyping(folder, "a<¶" + "filler¶".repeat(50_000) + ">b", ":%s/<\\_.\\{-}>//<CR>"))
                .isEqualTo("ab");
    }

    @Test
    void highlightingFollowsTheCursorAndLooksBehind() throws IOException {
        try (Headless editor = Product.edit(folder, "ab b\nab b\nab b\n")) {
            editor.type(":set hls<CR>/\\%.l\\(a\\)\\@<=b<CR>j");
            assertThat(editor.grid().style(1, 1)).isNotEqualTo(editor.grid().style(3, 1));
            assertThat(editor.grid().style(1, 0)).isEqualTo(editor.grid().style(3, 0));
        }
    }
}
