package org.vireo.keys.tvx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.input.KeyNames;
import org.vireo.testkit.Headless;

/** Each command of VIX that works on the text. */
class VixKeysTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            ‸ab¶cd       | 3l                  | ab¶‸cd        |
            ‸ab          | <Space>             | a‸b           |
            ab¶‸cd       | h                   | ab‸¶cd        |
            ab‸          | 2<BS>               | ‸ab           |
            ab‸          | -l                  | a‸b           |
            a‸b¶cd¶ef¶gh | j<C-J><C-N>         | ab¶cd¶ef¶g‸h  |
            ab¶cd¶ef¶g‸h | k<C-K><C-P>         | a‸b¶cd¶ef¶gh  |
            a‸b¶cd¶ef    | +<CR>               | ab¶cd¶‸ef     |
            ab¶cd¶e‸f    | 2K                  | ‸ab¶cd¶ef     |
            ‸a b c       | wW                  | a b ‸c        |
            a b ‸c       | bB                  | ‸a b c        |
            ‸ab¶c        | $                   | ab‸¶c         |
            a¶ b‸c       | ^                   | a¶‸ bc        |
            a¶b‸c        | H                   | ‸a¶bc         |
            ‸a¶bc        | L                   | a¶‸bc         |
            ‸a¶b¶c       | G                   | a¶b¶‸c        |
            ‸a¶b¶c       | 2G                  | a¶‸b¶c        |
            a¶‸b¶c       | 3mL3M               | a¶‸b¶c        |
            a¶‸b¶c       | Lqj                 | a¶‸b¶c        |
            a¶b‸         | qb                  | ‸a¶b          |
            a¶b‸         | QB                  | ‸a¶b          |
            a¶b‸         | Tb                  | ‸a¶b          |
            a¶b‸         | <C-T>b              | ‸a¶b          |
            ‸a¶b¶c       | /b<CR>c<Esc>        | a¶b¶c‸        |
            ‸a¶b         | q/b<Esc>            | a¶b‸          |
            ‸x¶x¶x       | /x<Esc>nn           | x¶x¶x‸        |
            ‸x¶x¶x       | /x<Esc>nN           | x‸¶x¶x        |
            x¶x¶x y‸     | ?x<Esc>             | x¶x‸¶x y      |
            x¶x¶x y‸     | ?x<Esc>nN           | x¶x‸¶x y      |
            ‸a12         | /<C-W><C-D><Esc>*   | a1212‸        |
            a‸b          | ix<Tab><Esc>        | ax      ‸b    |
            a‸b          | ixy<BS><C-U><C-V><C-W><Esc> | ax^U^V^W‸b |
            a‸b          | 66i                 | aB‸b          |
            ‸ab          | ax<Esc>             | ax‸b          |
            a‸¶b         | ax<Esc>             | ax‸¶b         |
            a‸b          | Ix<Esc>             | x‸ab          |
            ‸ab          | Ax<Esc>             | abx‸          |
            ‸a           | ox<Esc>             | a¶x‸          |
            ‸a¶b         | 2ox<Esc>            | a¶x‸¶¶b       |
            a‸b          | 2Ox<Esc>            | x‸¶¶ab        |
            a‸bc         | rx                  | a‸xc          |
            a‸bc         | r<Esc>              | a‸bc          |
            a‸bcd        | 2sx<Esc>            | ax‸d          |
            a‸bc         | c x<Esc>            | ax‸c          |
            a‸b¶c        | ccx<Esc>            | x‸¶c          |
            ab‸c         | c^x<Esc>            | x‸c           |
            a‸bc         | c$x<Esc>            | ax‸           |
            a‸bc         | Cx<Esc>             | ax‸           |
            ‸abc         | /b<Esc>c/x<Esc>     | ax‸c          |
            a‸b¶cd       | 3x                  | a‸d           |
            abc‸d        | 2X                  | a‸d           |
            abc‸d        | <C-?>               | ab‸d          |
            a‸bcd        | 2d<Space>           | a‸d           |
            ‸a¶b¶c       | 2dd                 | ‸c            |
            ab‸c         | d^                  | ‸c            |
            a‸bc         | d$                  | a‸            |
            a‸bc         | D                   | a‸            |
            ‸a b         | wd/                 | ‸b            |
            ‸a¶b         | yd/                 | ‸b            |
            ‸ab          | d<Esc>c<Esc>q<Esc><Esc> | ‸ab       |
            ‸a¶b¶c       | 2ddU                | b¶‸c          |
            ‸aB          | 2~                  | Ab‸           |
            ‸a¶  b¶c     | J                   | a‸ b¶c        |
            ‸a¶b¶c¶d     | 3:w3!               | a b¶c¶‸d      |
            ‸a¶b¶c       | yyp                 | a¶b¶c¶a¶b‸    |
            ‸a¶b¶c       | yP                  | a¶a¶‸b¶c      |
            ‸a¶b¶c¶d     | y+YP                | a¶b¶c¶a¶c¶‸d  |
            ‸a¶b¶c       | ddddp               | c¶a¶b‸        |
            ‸a¶b         | 0q:cddp             | ‸b            | Save buffer empty!
            ‸abcde       | 2<lt>x><Esc><Esc>2@ | ‸e            |
            ‸abcde       | 0<lt>x><Esc><Esc>3#1 | ‸de          |
            ‸abc         | qe4lix<Esc>qr@      | ‸bc           |
            ‸a           | 1q:aI b<CR><Esc>    | § b¶ ‸a§      |
            ‸a           | 2q:ei<Tab><Esc>     | §  ‸a§        |
            ‸ab AB       | 1q:f/AB<Esc>        | ab AB‸        |
            ‸ab AB       | 1:f0:f/AB<Esc>      | ab‸ AB        |
            ‸a           | 0q:m/<C-L><Esc>     | ‸a            | Not found
            ‸abc         | q:ucb<CR>/<C-U><Esc> | ab‸c         |
            ‸a           | <C-G>               | ‸a            | line 1 of 1
            ‸abc         | xxu                 | ‸bc           |
            ‸abc         | xu-u                | ‸bc           |
            ‸abc         | :s/b/x/<CR>         | ‸axc          |
            ‸a b         | dw                  | ‸a b          | Bad command: dw
            ‸a b         | cw                  | ‸a b          | Bad command: cw
            """)
    void edits(String before, String keys, String after, @Nullable String message) throws IOException {
        TvxDriver.check(folder, "vix", before, keys, after, message);
    }

    @Test
    void theKeysThatItLacksOnlySaySo() throws IOException {
        String lacking = "\0\001\005\t\017\021\023\026\027\030\031\032\034\036\037\"%&'(),.;>EFV[\\]efgtv{|";
        try (Headless editor = TvxDriver.open(folder, "vix", "a b\n")) {
            for (char key : lacking.toCharArray()) {
                assertThat(editor.type(KeyNames.format(key)).messageLine())
                        .isEqualTo("Bad command: " + KeyNames.format(key));
                assertThat(TvxDriver.shown(editor)).isEqualTo("‸a b");
            }
        }
    }
}
