package org.vireo.display.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.product.LaidOut;

/** All that CommonMark takes for raw HTML is markup. */
class RawHtmlTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            a <b¶class="x">c</b> d │ a c d
            a <i title="1 > 0">c</i> │ a c
            > a <b¶> class="x">c</b> │ a c
            a <![CDATA[ x > y ]]> <?php echo 1; ?> b │ a b
            <![CDATA[¶x¶]]>¶¶b │ b
            """)
    void itIsNotShown(String source, String shown) throws IOException {
        assertThat(LaidOut.of("markdown", 40, source.replace('¶', '\n') + "\n")
                        .words()
                        .replace("│ ", ""))
                .isEqualTo(shown);
    }
}
