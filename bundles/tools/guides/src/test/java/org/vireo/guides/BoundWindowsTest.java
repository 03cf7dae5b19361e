package org.vireo.guides;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

class BoundWindowsTest {
    private static final String NUMBERS =
            IntStream.rangeClosed(1, 200).mapToObj(number -> number + "\n").collect(Collectors.joining());

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            5<C-E>                  | 16 6
            20<C-Y>                 | 1 1
            20<C-Y>12<C-E>          | 13 3
            <C-F><C-W>w             | 31 21
            <C-F><C-W>w<C-E>        | 32 22
            :syncbind<CR><C-E>      | 12 12
            :set noscb<CR>5<C-E>    | 16 1
            """)
    void theyKeepTheirDistance(String keys, String tops) throws IOException {
        try (Headless vi = Product.edit(folder, NUMBERS)) {
            vi.type(":vsplit<CR>10<C-E>:set scrollbind<CR><C-W>w:set scb<CR><C-W>w");
            assertThat(vi.type(keys).screen().get(0).replaceAll("[ |]+", " ")).isEqualTo(tops);
        }
    }
}
