package org.vireo.keys.tvx;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command of EMAX that works on the text. */
class EmaxKeysTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            a‸b        | X 1-<CR><Tab>y             | aX 1-¶        y‸b |
            ‸          | <C-U>x                     | xxxx‸         |
            ‸          | <C-U><C-U>-2x              | xx‸           |
            ‸          | <C-U><C-U>x                | xxxxxxxxxxxxxxxx‸ |
            ‸abcdef    | <C-U>3<C-F>                | abc‸def       |
            ‸a¶b       | <Esc>2<C-F>                | a¶‸b          |
            a¶‸b       | <C-B>                      | a‸¶b          |
            ab‸c       | <Esc>-<C-F>                | a‸bc          |
            a¶b‸c      | <C-A>                      | a¶‸bc         |
            ‸ab¶c      | <C-E>                      | ab‸¶c         |
            a‸b¶c¶de   | <Esc>2<C-N>                | ab¶c¶d‸e      |
            ab¶c‸d     | <C-P>                      | a‸b¶cd        |
            ‸a b c     | <Esc>2F                    | a b ‸c        |
            a b ‸c     | <Esc>b                     | a ‸b c        |
            a b ‸c     | <C-U>2<Esc>b               | ‸a b c        |
            a¶b‸       | <Esc><lt>                  | ‸a¶b          |
            ‸a¶b       | <Esc>>                     | a¶b‸          |
            a¶b‸       | <C-C><C-B>                 | ‸a¶b          |
            a‸b¶cd     | <C-C><C-N>                 | ab¶‸cd        |
            ab¶c‸d     | <C-C><C-P>                 | ‸ab¶cd        |
            ‸a¶b¶c     | <Esc>2<C-C>g               | a¶‸b¶c        |
            a¶‸b¶c     | <Esc>><C-C><C-J>           | a¶‸b¶c        |
            a¶‸b¶c     | <Esc>2<C-C><CR><C-N><Esc>2<C-C>M | a¶‸b¶c  |
            a‸bcd      | <Esc>2<C-D>                | a‸d           |
            abc‸d      | <BS><C-?>                  | a‸d           |
            a‸b¶c      | <C-K>                      | a‸¶c          |
            a‸b¶c      | <C-K><C-K>                 | a‸c           |
            a‸b¶c      | <Esc>0<C-K>                | ‸b¶c          |
            a‸b¶c      | <C-K><C-Y>                 | a‸¶c          | Save buffer empty!
            a‸b¶c      | <C-K><C-N><C-C>u           | a¶cb‸         |
            ‸a¶b¶c¶d   | <Esc>2<C-K><C-N><C-Y>      | c¶a¶b¶‸d      |
            a¶b¶‸c     | <Esc>-1<C-K><Esc>-1<C-K><C-Y> | a¶b¶‸c     |
            a‸b        | <Esc>2<C-O>                | ‸¶¶ab         |
            a‸bc       | <C-T>                      | ba‸c          |
            ab‸        | <C-T>                      | ba‸           |
            ‸ab        | <C-T>                      | ‸ab           | Beginning of buffer
            ‸a b b     | <C-S>b<Esc>                | a b‸ b        |
            ‸a b b     | <Esc>Sb<Esc><C-C>;         | a b b‸        |
            ‸a b b     | <C-C>Sb<Esc>               | a b‸ b        |
            a b c‸     | <C-R>b<Esc>                | a b‸ c        |
            ‸a b       | <C-S>b<C-G>                | ‸a b          |
            ‸abc       | <C-S>b<Esc><C-C><C-K>      | a‸c           |
            ‸abc       | <C-S>b<Esc><C-C>*          | abb‸c         |
            ‸aB        | <Esc>2<C-C>~               | Ab‸           |
            ‸a         | <Esc>66<C-C>i              | B‸a           |
            ‸a         | <C-C>I<C-A>b<Esc><C-A>     | ‸^Aba         |
            ‸a¶b¶c     | <C-C>p<C-Y>                | a¶a¶‸b¶c      |
            ‸a¶b¶c¶d   | <C-C>p<C-N><C-C><C-A><C-Y> | a¶b¶c¶a¶c¶‸d  |
            ‸a¶b¶c¶d   | <Esc>3<C-C>vw<Esc>3<C-C><C-F> | a b¶c¶‸d   |
            ‸a a a     | <Esc>2(<C-S>a<Esc><C-C><C-K>b)<Esc><Esc> | b b‸ a |
            ‸          | <Esc>(ab)<Esc><Esc><Esc>2<C-X>E | ababab‸  |
            ‸          | <Esc>(ab)<Esc><Esc><Esc>2#1 | ababab‸      |
            ‸a         | <C-C><C-E><C-U><C-F>x<C-C><C-R><C-X>e | x‸a |
            ‸a         | <C-X><C-B>                 | ‸a            | line 1 of 1
            ‸a         | <C-C><C-G><C-G><Esc><Esc>  | ‸a            |
            ‸          | one two<C-_>               | one ‸         |
            ‸a         | <C-D><C-X>u                | ‸a            |
            ‸abc       | <Esc>xs/b/x/<CR>           | ‸axc          |
            ‸a         | <C-W>                      | ‸a            | Bad command: <C-W>
            ‸a         | <C-C>z                     | ‸a            | Bad command: <C-C>z
            """)
    void edits(String before, String keys, String after, @Nullable String message) throws IOException {
        TvxDriver.check(folder, "emax", before, keys, after, message);
    }
}
