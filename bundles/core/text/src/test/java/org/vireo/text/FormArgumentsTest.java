package org.vireo.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.product.Product;

/** The {@code ++} arguments, and {@code fileformats}. Bytes are written as Latin-1, with R and N for CR and LF. */
class FormArgumentsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '│', textBlock = """
        xRNyRN │ e ++ff=unix¶1l¶calc ff                     │ x^M$¶unix   │ xRNyRN
        xRNyRN │ e ++ff=unix¶e¶calc ff                      │ dos         │ xRNyRN
        xRNyN  │ e ++ff=dos¶w                               │ ''          │ xRNyRN
        xRNyRN │ e other¶e ++ff=unix f.txt¶calc ff          │ unix        │ xRNyRN
        xRNyRN │ bd¶sp ++ff=unix +1 f.txt¶l¶e new¶calc ff   │ x^M$¶unix   │ xRNyRN
        xRNy   │ e ++bin¶calc readeol¶1s/x/z/¶w             │ binary      │ zRNy
        Ã©N    │ e ++enc=latin1¶p¶calc fenc¶e¶p             │ Ã©¶latin1¶é │ Ã©N
        Ã©N    │ bd¶n ++encoding=latin1 f.txt¶p             │ Ã©          │ Ã©N
        Ã©N    │ try e ++enc=latin1 .¶bd¶e f.txt¶p          │ é           │ Ã©N
        éN     │ e ++enc=utf-8¶calc fenc¶w                  │ utf-8       │ éN
        éN     │ e ++enc=koi8-r¶p                           │ И           │ éN
        Ã©N    │ w ++enc=latin1 ++ff=dos¶calc ff fenc       │ unix utf-8  │ éRN
        xN     │ w ++ff=mac >>f.txt                         │ ''          │ xNxR
        xN     │ s/x/y/¶x ++ff=dos                          │ ''          │ yRN
        xN     │ sav ++ff=dos o¶r ++ff=unix o¶%l            │ x$¶x^M$     │ xN
        Ã©N    │ r ++enc=latin1¶%p                          │ é¶Ã©        │ Ã©N
        éRN    │ enew¶r ++edit f.txt¶calc ff fenc           │ dos latin1  │ éRN
        xN     │ s/x/東/¶w ++enc=latin1                     │ Cannot write f.txt: line 1 has 東, which latin1 cannot hold │ xN
        xN     │ e ++enc=none                               │ Unknown character set: none │ xN
        xN     │ cd ++bin                                   │ :cd takes no ++ arguments │ xN
        xN     │ w ++ff=vms                                 │ Cannot have ++ff=vms: use ++enc=NAME ++ff=unix|dos|mac ++bin ++nobin ++edit ++bad=keep │ xN
        xRNyRN │ set ffs=unix¶e¶1l                          │ x^M$        │ xRNyRN
        xRyR   │ set ffs=unix,dos¶e¶calc ff buflines        │ unix 1      │ xRyR
        xN     │ set ffs=dos¶e¶w                            │ ''          │ xRN
        xN     │ set ffs=dos,unix¶e¶calc ff¶e new¶calc ff   │ unix¶dos    │ xN
        xN     │ set ffs=dos,unix¶bd¶a¶y¶.¶w! f.txt         │ ''          │ yRN
        """)
    void readsAndWrites(String before, String script, String printed, String after) throws IOException {
        Path file = Files.writeString(
                folder.resolve("f.txt"), before.replace('R', '\r').replace('N', '\n'), StandardCharsets.ISO_8859_1);
        assertThat(Product.printed(folder, script)).isEqualTo(printed);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)
                        .replace('\r', 'R')
                        .replace('\n', 'N'))
                .isEqualTo(after);
    }
}
