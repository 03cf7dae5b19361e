package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Piece;
import org.vireo.api.display.Views;
import org.vireo.api.text.Text;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Display modes of the whole text. This one shows the words of a text in capitals, one a row, the last first. */
class ViewTest {
    private String bullet = "* ";

    @TempDir
    Path folder;

    private final DisplayMode words = new DisplayMode() {
        @Override
        public String name() {
            return "words";
        }

        @Override
        public String help() {
            return "Words.";
        }

        @Override
        public Layout layout(Page page) {
            return page.editor().get(Views.class).layout(page, ViewTest.this::rows);
        }
    };

    private List<List<Piece>> rows(Text text) {
        List<List<Piece>> rows = new ArrayList<>(List.of(List.of(new Piece("Words", "heading", -1))));
        java.util.regex.Pattern.compile("\\w+")
                .matcher(text.string())
                .results()
                .forEach(word -> rows.add(
                        1,
                        List.of(
                                new Piece(bullet, "normal", -1),
                                new Piece(word.group().toUpperCase(Locale.ROOT), "normal", word.start()))));
        return rows;
    }

    private Headless open(String text) throws IOException {
        return Product.edit(folder, text)
                .run(editor -> editor.offer(DisplayMode.class, words))
                .type(":display words<CR>");
    }

    @Test
    void piecesAreEditedThroughTheirSource() throws IOException {
        try (Headless vi = open("one, two\nthree\n")) {
            assertThat(vi.screen()).startsWith("Words", "* THREE", "* TWO", "* ONE");
            assertThat(vi.type("klx").screen()).startsWith("Words", "* THREE", "* TO", "* ONE");
            assertThat(vi.type("kk0cwfour five<Esc>:w<CR>").screen()).startsWith("Words", "* FIVE", "* FOUR", "* TO");
        }
        assertThat(folder.resolve("f.txt")).hasContent("one, to\nfour five\n");
    }

    @Test
    void itIsLaidOutAgainWhenItAsks() throws IOException {
        try (Headless vi = open("one\n")) {
            bullet = "- ";
            assertThat(vi.type("l").screen()).contains("* ONE");
            assertThat(vi.run(editor -> editor.get(Views.class).invalidate("words"))
                            .screen())
                    .contains("- ONE");
        }
    }

    @Test
    void aHugeTextIsShownPlainly() throws IOException {
        try (Headless vi = open("word\n".repeat(1 << 20))) {
            assertThat(vi.screen()).startsWith("word", "word").anyMatch(row -> row.contains("too large"));
        }
    }
}
