package org.vireo.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** The ways in which start-up files write their settings. In a script, {@code ¶} is a newline. */
class SetTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '»', textBlock = """
            set ts =4 sw=2¶set ts? sw?            │ tabstop=4 shiftwidth=2
            set a=b =c                            │ Unknown option: =c
            set autoin wrapm=5¶set ai? wm?        │ autoindent wrapmargin=5
            set nowrapsc¶set wrapsc?              │ nowrapscan
            set show?                             │ show=spell/tag,region
            set showma                            │ Unknown option: showma
            set ff2=80                            │ Unknown option: ff2
            set t_vb=                             │ Unknown option: t_vb
            try set bogus ts=3¶set ts?            │ tabstop=3
            set bogus ts=x                        │ Unknown option: bogus; tabstop must be a number
            set nocp¶set compatible?              │ nocompatible
            set mc+=<> mc-=[]¶set mc?             │ matchchar={}()<>
            set mp^=nice\\ ¶set mp?               │ makeprg=nice make $1
            set tags+=../tags tags-=tags¶set tags? │ tags=../tags
            set lispwords=a lispwords+=b¶set lispwords? │ lispwords=a,b
            """)
    void takes(String script, String printed) {
        Platform.Outcome outcome = Product.batch(folder, script.replace('¶', '\n') + "\n");
        assertThat((outcome.out() + outcome.err()).strip()).isEqualTo(printed);
    }

    @Test
    void whatNviSavesLeavesTheFirstFileFreeToChange() throws IOException {
        Files.writeString(folder.resolve("rc"), """
                set cdpath=:
                set nocombined
                set escapetime=3\s\s
                set fileencoding=UTF-8
                set inputencoding=UTF-8
                set lock
                set nomodeline
                set paragraphs=IPLPPPQPP\\ LIpplpipbp
                set noverbose
                """);
        assertThat(Product.batch(
                        folder, "a text\ncalc filelock locked\nset lock\ncalc locked\nset combined\n", "-u", "rc", "f"))
                .isEqualTo(new Platform.Outcome(1, "True False\nTrue\n", "combined cannot be set\n"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
            :set nowraps<Tab>          │ :set nowrapscan
            :set nonas<Tab>            │ :set nonascii
            :set initialstate=r<Tab>   │ :set initialstate=replace
            :set shellpipe=<Tab>       │ :set shellpipe=2>&1\\|\\ tee
            :alias greet ec<CR>:gree<Tab> │ :greet
            """)
    void completes(String keys, String line) {
        try (Headless editor = Product.PLATFORM.open(folder, "-u", "NONE")) {
            assertThat(editor.type(keys).messageLine()).isEqualTo(line);
        }
    }
}
