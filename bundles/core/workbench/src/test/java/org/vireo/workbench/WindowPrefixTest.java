package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.ui.Grid;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The commands that run another in each window, or say where its window goes. */
class WindowPrefixTest {
    @TempDir
    Path folder;

    /** The cursor shows the corner of the window that is current afterwards. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            vertical rightbelow split              ; 0  ; 41
            set spr | leftabove vertical new       ; 0  ; 0
            bel split                              ; 12 ; 0
            bel vs | bo split                      ; 12 ; 0
            bel split | vert bo split              ; 0  ; 41
            bel vs | top new                       ; 0  ; 0
            tab split                              ; 1  ; 0
            vert split | bel split                 ; 12 ; 0
            vs | vert resize 20 | wincmd l         ; 0  ; 21
            vert 20split | vert res +2 | wincmd l  ; 0  ; 23
            exe 'bel vs | bel sp' | wincmd k       ; 0  ; 41
            exe "bel " "sp"                        ; 12 ; 0
            """)
    void aWindowGoesWhereItIsTold(String commands, int row, int column) throws IOException {
        try (Headless editor = Product.edit(folder, "text\n")) {
            Grid grid = editor.type(":" + commands + "<CR>").grid();
            assertThat(List.of(grid.cursorRow(), grid.cursorColumn())).containsExactly(row, column);
        }
    }

    @Test
    void commandsRunInEveryWindowOfEveryTabPage() throws IOException {
        try (Headless editor = Product.edit(folder, "x\n")) {
            editor.type(":split | tab split<CR>:tabdo windo s/^/'/ | s/$/!/<CR>");
            assertThat(editor.screen()).contains("'''x!!!");
            assertThat(editor.type(":tabfirst | windo close<CR>").screen()).startsWith("'''x!!!", "~");
            assertThat(editor.type(":exe 's/''*//'<CR>").screen()).startsWith("x!!!");
            assertThat(editor.type(":vertical<CR>").messageLine()).startsWith("A command must follow");
            assertThat(editor.type(":exe 'split<CR>").messageLine()).startsWith("Missing '");
        }
    }
}
