package org.vireo.display.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Grid;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** What the mode markdown shows. */
class MarkdownTest {
    @TempDir
    Path folder;

    private Headless open(String mode, String source) throws IOException {
        Files.write(folder.resolve("f.txt"), Utf8.encode(source.replace('¶', '\n') + "\n"));
        return Product.PLATFORM.open(folder, "f.txt").resize(30, 24).type(":display " + mode + "<CR>");
    }

    /** The window's rows, with ¶ between them. */
    private static String shown(Headless editor) {
        return editor.screen().stream()
                .limit(23)
                .takeWhile(row -> !row.equals("~"))
                .collect(Collectors.joining("¶"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '§', textBlock = """
            §# Head¶é *a* **b**¶~~c~~ `` `d` ``§      => Head¶¶é a b c `d`
            [text](x.md) ![alt](p.png) <a@b.c>        => text alt a@b.c
            \\*a\\* &amp; &nope;                      => *a* & &nope;
            a  ¶b<br>c<!-- d -->                      => a¶b¶c
            - a¶  - [x] b¶- c                         => §  • a¶      ◦ [x] b¶  • c§
            9. a¶¶9. b                                => § 9. a¶¶10. b§
            > a¶> b¶>¶>     c                         => §    a b¶¶        c§
            a¶```none¶ x¶¶y¶```¶z                     => a¶¶     x¶¶    y¶¶z
            a|b¶-|-:¶`x\\|y` *z*|100                  => a        b¶─────  ───¶x|y z  100
            [a]¶¶[a]: x.md                            => a
            ---¶k: v¶---¶text                         => ---¶k: v¶---¶¶text
            """)
    void markdown(String source, String rows) throws IOException {
        try (Headless editor = open("markdown", source)) {
            assertThat(shown(editor)).isEqualTo(rows);
        }
    }

    @Test
    void codeBlocksAreHighlighted() throws IOException {
        try (Headless editor = open("markdown", "> ```java¶> é /* a¶> b */ x¶> ```")) {
            Grid grid = editor.grid();
            assertThat(shown(editor)).isEqualTo("        é /* a¶        b */ x");
            assertThat(grid.style(10, 0)).isEqualTo(grid.style(8, 1)).isEqualTo(grid.style(11, 1));
            assertThat(grid.style(10, 0)).isNotEqualTo(grid.style(8, 0)).isNotEqualTo(grid.style(13, 1));
        }
    }
}
