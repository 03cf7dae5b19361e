package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.ui.Color;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

class HighlightCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hi Comment ctermfg=4 cterm=bold¶hi Comment             | color comment bold blue
            hi Comment ctermfg=Blue¶hi comment ctermbg=236¶hi Comment | color comment light blue on #303030
            hi Visual ctermbg=24¶color selection                   | color selection on #005f87
            hi StatusLine ctermfg=1¶color status                   | color status bold boxed red
            hi StatusLine cterm=NONE¶color status                  | color status like normal
            hi X ctermfg=1 guifg=#123456¶hi X                      | color x red
            set tgc¶hi X ctermfg=1 guifg = #123456 gui=italic,undercurl¶hi X | color x italic underlined #123456
            hi X guibg='dark orange'¶hi X                          | color x on #ff8c00
            hi Normal ctermbg=0¶hi X ctermfg=bg¶hi X               | color x black
            hi link Mine Search¶hi Mine                            | color mine like hlsearch
            hi def link Comment Search¶calc color("comment","like") | ``
            hi clear Search¶color hlsearch                         | color hlsearch like normal
            hi X ctermfg=1¶hi clear¶hi X                           | No such face: x
            hi X ctermfg=256                                       | No such colour: 256
            hi X cterm=blink                                       | No such attribute: blink
            hi X colour=1                                          | Not a setting of :highlight: colour=1
            colorscheme¶colorscheme dusk¶colorscheme               | default¶dusk
            colo paper¶calc background¶color ember¶calc background | light¶dark
            color comment red¶colorscheme dusk¶color comment       | color comment red
            colorscheme dusk¶colorscheme default¶color normal      | color normal like normal
            au ColorScheme * calc aufilename¶colorscheme frost     | frost
            colorscheme none                                       | No colour scheme is named none: there are default dusk ember frost paper
            """)
    void aScriptPrints(String script, String output) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "text\n");
        assertThat(Product.printed(folder, script)).isEqualTo(output);
    }

    @Test
    void aUsersSchemeMayBeVimsAndOneThatFailsChangesNothing() throws IOException {
        Path colors = Files.createDirectories(folder.resolve(".config/vireo/colors"));
        Files.writeString(colors.resolve("mine.vim"), "hi clear\nhi Normal ctermbg=4\n");
        Files.writeString(colors.resolve("broken.ex"), "color normal on red\ncolor normal on nonsense\n");
        try (Headless vi = Product.edit(folder, "text\n")) {
            assertThat(vi.type(":colorscheme mine<CR>").grid().style(0, 0).background())
                    .isEqualTo(new Color.Palette(4));
            assertThat(vi.type(":colorscheme broken<CR>").grid().style(0, 0).background())
                    .isEqualTo(new Color.Palette(4));
            assertThat(vi.type("<Esc>:mkexrc rc<CR>").messageLine()).doesNotContain("rror");
        }
        assertThat(Files.readAllLines(folder.resolve("rc"))).contains("colorscheme mine");
    }
}
