package org.vireo.keys.tvx;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command of standard TVX that works on the text. */
class TvxKeysTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            ‸ab¶cd          | r                        | a‸b¶cd           |
            ‸ab¶cd          | 3R                       | ab¶‸cd           |
            ‸ab¶cd          | 99999999999999999999r    | ab¶cd‸           |
            ab¶cd‸          | r                        | ab¶cd‸           | End of buffer
            ab¶‸cd          | l                        | ab‸¶cd           |
            ab¶‸cd          | -2l                      | ab¶cd‸           |
            ‸ab             | -r                       | ‸ab              | Beginning of buffer
            a‸b¶cd¶ef       | 2d                       | ab¶cd¶‸ef        |
            ab¶c‸d          | d                        | ab¶c‸d           | End of buffer
            ab¶c‸d          | 0d                       | ab¶‸cd           |
            ab¶c‸d          | u                        | ‸ab¶cd           |
            ab‸c¶d¶efg      | <C-D><C-D>               | abc¶d¶ef‸g       |
            abc¶d¶ef‸g      | 2<C-U>                   | ab‸c¶d¶efg       |
            ab¶c‸d          | ,                        | ab¶‸cd           |
            ‸ab¶cd          | .                        | ab‸¶cd           |
            ab¶c‸d          | b                        | ‸ab¶cd           |
            ab¶c‸d          | <C-B>                    | ‸ab¶cd           |
            ‸ab¶cd          | e                        | ab¶cd‸           |
            ‸a b c          | 2<Tab>                   | a b ‸c           |
            a b ‸c          | {                        | a ‸b c           |
            ‸ab¶cd          | <Down><End><Left><Del>   | ab¶c‸            |
            ‸a¶b¶c          | dej                      | a¶‸b¶c           |
            ‸a¶b¶c          | ejj                      | a¶b¶‸c           |
            ‸a              | j                        | ‸a               | Nowhere to jump
            a¶‸b¶c          | nbiz<CR><Esc><C-N>       | z¶a¶‸b¶c         |
            ‸a¶b¶c          | 2nd3nd2<C-N>             | ‸a¶b¶c           |
            a¶‸b¶c          | n<C-K>b<C-N>             | ‸a¶c             | Line no longer there
            ‸a              | 4<C-N>                   | ‸a               | has not been noted
            ‸a              | 10n                      | ‸a               | from 0 to 9
            a‸b             | ix<CR>y<Esc>             | ax¶y‸b           |
            ‸               | ihi<Esc>                 | hi‸              |
            a¶‸b            | i<BS><C-?>x<Esc>         | x‸b              |
            ‸b              | i<C-V><C-C>              | ^V‸b             |
            ‸b              | 65i233i10i               | Aé¶‸b            |
            ‸b              | -1i                      | ‸b               | No character has the code -1
            ‸b              | ix                       | x‸b              |
            a¶‸b            | ox<Esc>                  | a¶x‸¶b           |
            ‸b              | 2ox<Esc>                 | x‸¶¶b            |
            a‸bcd           | 2cx<Esc>                 | ax‸d             |
            abc‸d           | -2cx<Esc>                | ax‸d             |
            a‸b¶cd          | 3k                       | a‸d              |
            ab‸c            | -k                       | a‸c              |
            ab‸             | k                        | ab‸              | End of buffer
            ab¶‸c           | <BS>                     | ab‸c             |
            abc‸d           | 2<C-?>                   | a‸d              |
            a¶b‸c¶d¶e       | 2<C-K>                   | a¶‸e             |
            a¶b¶c‸d         | -2<C-K>                  | ‸cd              |
            ‸a              | <C-K><C-K>               | ‸                | Buffer empty
            ab‸cd           | '                        | ‸cd              |
            ab‸cd¶e         | "                        | ab‸¶e            |
            ‸a¶b¶c          | 2<C-K><C-G>              | b¶‸c             |
            a¶‸b            | <C-K><C-G>               | a¶b‸             |
            a‸bc            | ",<C-G>                  | bc‸a             |
            ‸a              | <C-G>                    | ‸a               | Nothing has been killed
            ‸aBé¶c          | 5~                       | AbÉ¶C‸           |
            ab‸c            | -2~                      | ‸ABc             |
            ‸a¶b c¶d¶e      | 3:w3t                    | a b¶c d¶‸e       |
            ‸a¶b¶c          | 9t                       | a b c‸           |
            ‸x ab AB        | fab<Esc>                 | x ab‸ AB         |
            ‸x ab AB        | 2fab<Esc>                | x ab AB‸         |
            ‸x ab AB        | fab<Esc>;                | x ab AB‸         |
            ‸x ab AB        | fab<Esc>f<Esc>-;         | x ab‸ AB         |
            ab¶ab¶c‸        | -fab<Esc>                | ab¶ab‸¶c         |
            ‸a¶b            | <C-F>b<Esc>              | a¶b‸             |
            ‸a¶b¶c          | fb<CR>c<Esc>             | a¶b¶c‸           |
            ‸abc            | fbx<BS>c<Esc>            | abc‸             |
            ‸abc            | fb<C-C>                  | ‸abc             |
            ‸axc a.*[\\$    | f.*[\\$<Esc>/            | axc a‸           |
            ab ‸c           | fab<Esc>                 | ab ‸c            | Not found: ab
            ‸a              | ;                        | ‸a               | No pattern
            ‸ab AB          | 0:ffAB<Esc>              | ab AB‸           |
            ‸1 é            | f<C-L><Esc>/             | 1 ‸              |
            ‸a12            | f<C-D><Esc>/             | a‸2              |
            ‸- 1a           | f<C-A><Esc>/             | - ‸a             |
            ‸a-b?c          | f<C-P><Esc>/             | a-b‸c            |
            ‸a1-b           | f<C-O><Esc>/             | a1‸b             |
            ‸a¶b a-b        | fa<C-X>b<Esc>/           | a¶b ‸            |
            ‸a123b          | f<C-W><C-D><Esc>/        | a‸b              |
            ‸1ab-2          | f<C-N><C-D><Esc>/        | 1‸2              |
            ‸a]^-b          | :u^-]<CR>f<C-W><C-U><Esc>/ | a‸b            |
            ‸a              | f<C-U><Esc>              | ‸a               | set is empty
            ‸a              | f<C-W>a<Esc>             | ‸a               | ^W must come before a wild card
            ‸a              | 0:mf<C-L><Esc>           | ‸a               | Not found
            ‸x12 y          | f<C-W><C-D><Esc>e*       | x12 y12‸         |
            ‸a              | *                        | ‸a               | Nothing has been found
            ‸a old b        | fold<Esc>=new<Esc>       | a new‸ b         |
            ‸a b c          | <Tab>/                   | ‸b c             |
            a b ‸c          | {/                       | a ‸c             |
            ‸ab             | fa<Esc>r/                | ab‸              | No last thing
            ‸aab            | fa<Esc>//                | ‸ab              | No last thing
            ‸a¶b¶c          | sg                       | a¶a¶‸b¶c         |
            ‸a¶b¶c          | ss/                      | ‸c               |
            ‸a¶b¶c¶d        | 2s/dg                    | c¶a¶b¶‸d         |
            ‸a¶b¶c¶d        | sdsbg                    | c¶‸a¶b¶c¶d       |
            ‸a¶b¶c¶d        | sdabg                    | a¶c¶‸a¶b¶c¶d     |
            a¶b¶‸c          | -2sg                     | a¶b¶a¶b¶‸c       |
            ‸a¶b            | sg/                      | a¶‸b             |
            a¶‸b            | sg                       | a¶b¶b‸           |
            a¶‸b            | s=c<Esc>                 | a¶c‸             |
            a¶‸b            | ss                       | a¶b‸             | Can't save last line twice!
            ‸a¶b            | s0sg                     | a¶‸b             | Save buffer empty!
            ‸a¶b            | <C-K>g                   | ‸b               | Save buffer empty!
            ‸a¶b¶c¶d        | 1:c<C-K><C-K>dg          | c¶a¶b¶‸d         |
            ‸a a a          | 2<lt>fa<Esc>=b<Esc>><Esc><Esc>   | b b‸ a   |
            ‸a a a          | 9<lt>fa<Esc>=b<Esc>><Esc><Esc>   | b b b‸   | <> not complete after 3: Not found
            ‸a a a          | 9<lt>fa<Esc>=b<Esc>><Esc><Esc>_  | a‸ a a   |
            ‸a¶b            | 9<lt>i-<Esc>d><Esc><Esc> | -a¶-‸b           | End of buffer
            a¶‸b¶c          | 9<lt><C-K>><Esc><Esc>    | a‸               | not complete after 2
            ‸abc            | 9<lt>kqk><Esc><Esc>      | ‸bc              | Bad command: q
            ‸abc            | <lt><lt>k><Esc><Esc>     | ‸abc             | No nesting
            ‸abc            | <lt>#1><Esc><Esc>        | ‸abc             | too deeply
            ‸abc            | <lt>kk<BS>><Esc><Esc>    | ‸bc              |
            ‸abcde          | <lt>k><Esc><Esc>2&       | ‸de              |
            ‸abcde          | 0<lt>k><Esc><Esc>2:r<lt>r><Esc><Esc>2#1& | ad‸e |
            ‸a              | &                        | ‸a               | Repeat buffer 1 is empty
            ‸a              | #x                       | ‸a               | from 1 to 9
            ‸a              | 0<lt>ix<Esc>><Esc><Esc><C-E> | ‸#1:<ix^[>^[^[¶a |
            ‸a              | 3<C-E>4riiy<CR><Esc>b<C-R>#3 | y¶‸a         |
            ‸a              | <C-R>                    | ‸a               | Not a valid repeat buffer
            ‸a              | 1:ai  b<CR><Esc>         | §  b¶  ‸a§       |
            ‸a              | 4:ei<Tab><Esc>           | §    ‸a§         |
            ‸               | 5:wiab cd ef<Esc>        | ab cd¶ef‸        |
            ‸a              | :z                       | ‸a               | Bad parameter name: z
            ‸a              | 2:v                      | ‸a               | Bad parameter value
            a¶b‸c           | m                        | a¶b‸c            | line 2 of 2, column 2, 5 bytes
            ‸abc            | kk2_-_                   | ‸bc              |
            ‸abc            | \\s/b/x/<CR>             | ‸axc             |
            ‸abc            | 5<Esc>k                  | ‸bc              |
            ‸abc            | z                        | ‸abc             | Bad command: z
            ‸abc            | <F5>                     | ‸abc             | Bad command: <F5>
            """)
    void edits(String before, String keys, String after, @Nullable String message) throws IOException {

        TvxDriver.check(folder, "tvx", before, keys, after, message);
    }
}
