package org.vireo.guides;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Grid;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

class MatchTest {
    @TempDir
    Path folder;

    /** In the result, each column that is in some face has its first letter. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            :match red /o./<CR>                         | rr....rr.
            :match red /o./<CR>:2match green +n.*w+<CR> | rrggggrr.
            :match red /o./<CR>:match green /w/<CR>     | .....g...
            :match red /o./<CR>:match none<CR>          | .........
            :match red /o./<CR>x                        | .....rr..
            :match red /O/<CR>:set ic<CR>               | .........
            :match red /o./<CR>:split<CR>               | .........
            :hi ErrorMsg ctermfg=1<CR>:match ErrorMsg /\\s\\+$/<CR> | .......rr
            """)
    void matchesAreDrawnInTheirFaces(String keys, String faces) throws IOException {
        try (Headless vi = Product.edit(folder, "one two  \n")) {
            Grid grid =
                    vi.type(":color red red<CR>:color green green<CR>" + keys).grid();
            assertThat(IntStream.range(0, 9)
                            .mapToObj(column -> grid.style(column, 0).foreground() instanceof Color.Palette colour
                                    ? colour.index() == 1 ? "r" : "g"
                                    : ".")
                            .collect(Collectors.joining()))
                    .isEqualTo(faces);
        }
    }

    @ParameterizedTest
    @CsvSource({"match red,Give a face", "4match red /x/,only :match", "match red /x/ y,Trailing", "match red /\\(/,\\("
    })
    void badInputIsNamed(String command, String complaint) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "x\n");
        assertThat(Product.printed(folder, command)).contains(complaint);
    }
}
