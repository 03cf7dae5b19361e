package org.vireo.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.product.Product;

/** Motions, operators and patterns agree on what a character is. */
class WholeCharactersTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            🇫🇷🇩🇪a │ x │ 🇩🇪a
            🇫🇷🇩🇪a │ $hrx │ 🇫🇷xa
            👍🏽a │ x │ a
            a👨\u200d👩\u200d👧b │ $hx │ ab
            हिन्दी भाषा │ dw │ भाषा
            हिन्दी हिन्द हिन्दी │ *dw │ §हिन्दी हिन्द §
            e\u0301 e │ :s/e/X/<CR> │ e\u0301 X
            e\u0301e\u0301e │ :s/e\u0301*/X/<CR> │ Xe
            e\u0301a │ :s/[^e]/X/<CR> │ e\u0301X
            e\u0301a │ :s/\\w/X/<CR> │ Xa
            🇫🇷👍🏽👨\u200d👩 │ :s/./X/g<CR> │ XXX
            a👍🏽 │ :s/\\(.*\\)\\(.\\)/\\2\\1/<CR> │ 👍🏽a
            ß ss │ :set ic<CR>:s/ss/X/g<CR> │ ß X
            ss ß │ :set ic<CR>:s/ß/X/g<CR> │ ss X
            ss ß │ :set ic<CR>:s/[ß]/X/g<CR> │ ss X
            Éa ΟΔΟΣ │ :set ic<CR>:s/é[A-C] οδος/X/<CR> │ X
            """)
    void noKeyOrPatternPartsACharacter(String text, String keys, String expected) throws IOException {
        assertThat(Product.afterTyping(folder, text, keys)).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            ab¶cd¶ef │ :%s/\\n\\zs./X/<CR> │ ab¶Xd¶Xf
            a,¶ b,¶ c¶ d │ :%s/,\\n\\zs //<CR> │ a,¶b,¶c¶ d
            abcdef │ :s/.\\zs./X/g<CR> │ aXcXeX
            abc │ :s/\\n*/-/g<CR> │ -a-b-c-
            abc¶d │ :%s/\\n*/-/g<CR> │ -a-b-c-d-
            1¶2 │ :%s/\\n/,\\r/<CR> │ 1,¶2,¶
            1¶2 │ :%s/2\\n//<CR> │ 1¶
            """)
    void aSubstitutionGoesOnFromItsLastMatch(String text, String keys, String expected) throws IOException {
        assertThat(Product.afterTyping(folder, text, keys)).isEqualTo(expected);
    }

    @Test
    void aPatternMayNestOnlySoDeeply() {
        assertThat(Product.printed(folder, "/" + "\\(".repeat(10_000) + "a" + "\\)".repeat(10_000)))
                .contains("More than 200 levels of nesting")
                .hasSizeLessThan(200);
        for (String repeats : List.of("\\+".repeat(10_000), "\\?".repeat(20_000))) {
            assertThat(Product.printed(folder, "/a" + repeats)).contains("More than 200 levels of nesting");
        }
        assertThat(Product.printed(folder, "/" + "\\%(".repeat(150) + "a" + ("\\)" + "\\+".repeat(150)).repeat(150)))
                .contains("More than 200 levels of nesting");
    }
}
