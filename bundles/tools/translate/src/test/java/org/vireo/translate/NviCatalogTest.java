package org.vireo.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Nvi's numbered catalogs, as {@code msgcat} reads them. */
class NviCatalogTest {
    @TempDir
    Path folder;

    /** Line N of the catalog is {@code <N>}, with its arguments inside. */
    @BeforeEach
    void makeFiles() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\nb\nc\n");
        Files.writeString(folder.resolve("g"), "x\ny\n");
        Files.writeString(folder.resolve("tags"), "gone\tg\t/^z$/\n");
        Files.writeString(
                folder.resolve("numbers"),
                IntStream.rangeClosed(2, 320)
                        .mapToObj(number -> "<" + number + " %s %lu %d>X\n")
                        .collect(Collectors.joining("", "VI_MESSAGE_CATALOG\n", "")));
    }

    private String said(String catalog, String keys) {
        try (Headless editor = Product.PLATFORM.open(
                folder, "-u", "NONE", "-N", "--cmd", "set report=0 shm=S msgcat=" + catalog, "f.txt")) {
            List<String> rows = editor.type(keys).screen();
            return rows.get(rows.size() - (editor.messageLine().startsWith("Press ENTER") ? 2 : 1))
                    .replaceAll(" +>", ">");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '»', textBlock = """
            /z<CR>                 │ <75>: z
            n                      │ <74>
            :&<CR>                 │ <172>
            /a<CR>                 │ <77>
            :9p<CR>                │ <102 3>
            :3,1d<CR>              │ <94>
            :%d<CR>:1p<CR>         │ <103>
            :'qp<CR>               │ <17 q>
            :mark 12<CR>           │ <136>
            :zork<CR>              │ <98 zork>
            :d 0<CR>               │ <83>
            :1,3m1<CR>             │ <139>
            :pu q<CR>              │ <54 q>
            :@@<CR>                │ <171>
            u                      │ <11>
            <C-R>                  │ <14>
            D*                     │ <212>
            :!!<CR>                │ <115>
            :set noopen|open<CR>   │ <175>
            :set sec=restricted|cd<CR> │ <290 cd>
            :t.<CR>                │ 1 <300> <293>
            :d<CR>                 │ 1 <300> <295>
            :y<CR>                 │ 1 <300> <299>
            yy                     │ 1 <300> <299>
            :m$<CR>                │ 1 <300> <297>
            :><CR>                 │ 1 <300> <298>
            :%t.<CR>               │ 3 <301> <293>
            2dd                    │ 2 <301> <295>
            :%y<CR>                │ 3 <301> <299>
            :1,2m$<CR>             │ 2 <301> <297>
            :%><CR>                │ 3 <301> <298>
            :s/a/b/<CR>            │ 1 <300> <294>
            :%s/./b/<CR>           │ 3 <301> <294>
            :set zork<CR>          │ <33 zork>
            :set ai=2<CR>          │ <34 autoindent>
            :set nosw<CR>          │ <35 shiftwidth>
            :set secure nosecure<CR> │ <291 secure>
            :w<CR>                 │ <257 f.txt 3 6>
            :w >>g<CR>             │ <315 g 3 6>
            :e g<CR>               │ <148 g 2 4>
            x:q<CR>                │ f.txt: <120>
            :w g<CR>               │ <246 g>
            :set ro|w<CR>          │ f.txt: <244>
            :1w<CR>                │ f.txt: <248>
            :f g|w<CR>             │ <250 g>
            :n<CR>                 │ <111>
            :prev<CR>              │ <112>
            :n f.txt g h<CR>:q<CR> │ <167 2>
            :e #<CR>               │ <117>
            :preserve<CR>          │ f.txt: <143>
            :recover g<CR>         │ <68 g>
            :tag z<CR>             │ <162 z>
            :tag<CR>               │ <158>
            :pop<CR>               │ <165>
            :tag gone<CR>          │ <166 gone>
            :cd none<CR>           │ No such directory: none
            :set terse<CR>n        │ No previous pattern
            """)
    void aMessageTakesItsLine(String keys, String wanted) {
        assertThat(said("numbers", keys)).isEqualTo(wanted);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '│', quoteCharacter = '»', textBlock = """
            %3$lu Zeichen in %1$sX   │ 4 Zeichen in g
            %s (1+1) $2 \\\\ 100%%X  │ g (1+1) $2 \\\\ 100%
            %s %s %s %s.X            │ g 2 4 .
            »»                       │ "g" 2L, 4B
            """)
    void aLineIsAFormatAndNothingMore(String line, String wanted) throws IOException {
        Files.writeString(folder.resolve("short"), "VI_MESSAGE_CATALOG" + "\n".repeat(147) + line + "\n");
        assertThat(said("short", ":e g<CR>")).isEqualTo(wanted);
        assertThat(said("short", ":pop<CR>")).isEqualTo("The tag stack is empty");
    }
}
