package org.vireo.script.js.shipped;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The plugin json. In the tables, ¶ ends a line. */
class JsonViewTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            {"a":1,"b":[true,{}]}            ⇒ {¶  "a": 1,¶  "b": [¶    true,¶    {}¶  ]¶}
            {¶¶      "a": [ ]¶}              ⇒ {¶  "a": [ ]¶}
            ["a,\\"{é😀",1e999999999999999999] ⇒ [¶  "a,\\"{é😀",¶  1e999999999999999999¶]
            {"a":1}¶{"a":2}                  ⇒ {¶  "a": 1¶}¶{¶  "a": 2¶}
            [1, // one¶2]                    ⇒ [¶  1, // one¶  2¶]
            {"a":tru e,"b                    ⇒ {¶  "a": tru e,¶  "b
            ["a,"b",1]                         ⇒ [¶  "a,"b",¶  1¶]
            ]],x                             ⇒ ]¶],¶x
            not json¶at all                  ⇒ not json¶at all
            """)
    void shows(String source, String rows) throws IOException {
        try (Headless editor = open(source)) {
            assertThat(editor.screen()).startsWith((rows + "¶~").split("¶"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            {"a":1,"b":2} ⇒ /2<CR>r3           ⇒ {"a":1,"b":3}
            {"a":1,"b":2} ⇒ jj0f2r3            ⇒ {"a":1,"b":3}
            {"é😀":"x"}    ⇒ /x<CR>ciwa, b<Esc> ⇒ {"é😀":"a, b"}
            {"a":1}       ⇒ f1a, "b": [2]<Esc> ⇒ {"a":1, "b": [2]}
            {"a":1}       ⇒ xujjx              ⇒ {"a":1
            []            ⇒ ddi[1]<Esc>        ⇒ [1]
            """)
    void editsInPlace(String source, String keys, String written) throws IOException {
        try (Headless editor = open(source)) {
            assertThat(editor.type(keys + ":w<CR>:calc display<CR>").messageLine())
                    .startsWith("json ");
            assertThat(folder.resolve("a.json")).hasContent(written);
        }
    }

    @Test
    void aLargeTextIsLaidOutPlainlyAndAHugeOneNotAtAll() throws IOException {
        String start = "{\"a\":[1, {\"b,\":2}],\"long\":\"";
        try (Headless editor = open(start + "x".repeat(100_000) + "\"}")) {
            assertThat(editor.screen())
                    .startsWith("{", "  \"a\":[", "    1,", "    {", "      \"b,\":2", "    }", "  ],");
        }
        try (Headless editor = open(start + "x".repeat(2_000_000) + "\"}")) {
            assertThat(editor.screen()).anyMatch(row -> row.contains("a.json is too large"));
            assertThat(editor.type("<Esc>").screen().get(0)).startsWith(start);
        }
    }

    private Headless open(String source) throws IOException {
        Files.writeString(folder.resolve("a.json"), source.replace('¶', '\n') + "\n");
        return Product.PLATFORM.open(folder, "--cmd", "load json", "a.json");
    }
}
