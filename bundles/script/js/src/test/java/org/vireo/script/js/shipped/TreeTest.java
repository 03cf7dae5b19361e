package org.vireo.script.js.shipped;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The plugin tree. In the table, ¶ ends a row, and · is a blank. */
class TreeTest {
    @TempDir
    Path folder;

    private static final String ODD = "a $(b)|%#\n\033[1m";

    @BeforeEach
    void makeFiles() throws IOException {
        for (String name : List.of("top/src/deep/x.c", "top/src/y.c", "top/.hidden", "top/z", "odd/" + ODD)) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "inside\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            :tree<CR>                        ⇒ top/¶+ src/¶··z
            :tree<CR>/src<CR><CR>            ⇒ top/¶- src/¶··+ deep/¶····y.c¶··z
            :tree<CR>ggjoo                   ⇒ top/¶+ src/¶··z
            :tree<CR>ggjlljjh                ⇒ top/¶+ src/¶··z
            :tree<CR>.                       ⇒ top/¶+ src/¶··.hidden¶··z
            :tree<CR>ggjC                    ⇒ src/¶+ deep/¶··y.c
            :tree src/deep<CR>-              ⇒ src/¶- deep/¶····x.c¶··y.c
            :tree<CR><C-W>l:w new<CR><C-W>hR ⇒ top/¶+ src/¶··new¶··z
            :tree<CR>ddx<Esc>                ⇒ top/¶+ src/¶··z
            :tree<CR>ggjoq:tree<CR>          ⇒ top/¶- src/¶··+ deep/¶····y.c¶··z
            :e src/deep/x.c<CR>:treefind<CR> ⇒ top/¶- src/¶··- deep/¶······x.c¶····y.c¶··z
            :e .hidden<CR>:treefind<CR>      ⇒ top/¶+ src/¶··.hidden¶··z
            :tree ../odd<CR>                 ⇒ odd/¶··a $(b)|%#^J^[[1m
            """)
    void shows(String keys, String rows) {
        try (Headless editor = open()) {
            assertThat(editor.type(keys).screen().stream()
                            .map(row -> (row + " ".repeat(30)).substring(0, 30).stripTrailing())
                            .toList())
                    .startsWith((rows.replace('·', ' ') + "¶~").split("¶"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            :tree<CR>ggjojj<CR>                ⇒ top/src/y.c ⇒ 2
            :tree<CR>ggjojjs                   ⇒ top/src/y.c ⇒ 3
            :tree<CR>:only<CR>ggjojj<CR>       ⇒ top/src/y.c ⇒ 2
            :e src/deep/x.c<CR>:treefind<CR>jl ⇒ top/src/y.c ⇒ 2
            :tree<CR>:tree<CR>                 ⇒ top/z       ⇒ 1
            :tree nowhere<CR>                  ⇒ top/z       ⇒ 1
            """)
    void opens(String keys, String file, int windows) {
        try (Headless editor = open()) {
            editor.type(keys + ":js print(vireo.buffer.file, vireo.windows.length)<CR>");
            assertThat(editor.messageLine()).startsWith(folder.resolve(file) + " " + windows);
        }
    }

    @Test
    void anOddNameIsOnlyAName() throws IOException {
        try (Headless editor = open()) {
            editor.type(":tree ../odd<CR>j<CR>x:w<CR>");
            assertThat(folder.resolve("odd/" + ODD)).hasContent("nside");
        }
    }

    private Headless open() {
        return Product.PLATFORM.open(folder.resolve("top"), "-n", "-i", "NONE", "--cmd", "load tree", "z");
    }
}
