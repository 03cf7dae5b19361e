package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.ui.Grid;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

class WindowEdgesTest {
    @TempDir
    Path folder;

    @Test
    void relativeNumbersCountAClosedFoldAsOneLine() throws IOException {
        try (Headless vi = Product.edit(folder, "a\nb\nc\nd\ne\n")) {
            assertThat(vi.type(":2,3fold f<CR>:set nu rnu fcs=fold:\\ <CR>4G").screen())
                    .startsWith("  2 a", "  1 f", "4   d", "  1 e");
        }
    }

    @Test
    void fillcharsFrameAndFillTheWindows() throws IOException {
        try (Headless vi = Product.edit(folder, "a\n")) {
            vi.type(":set noru fillchars=vert:│,eob:·,stl:=,stlnc:-<CR>:vsplit<CR>")
                    .resize(21, 4);
            assertThat(vi.screen()).startsWith("a         │a", "·         │·", "f.txt =====f.txt ----");
            assertThat(vi.resize(80, 24).type(":set fcs=vert:ab<CR>").messageLine())
                    .contains("needs one printable character");
            assertThat(vi.type(":set fcs=edge:x<CR>").messageLine()).contains("has no field named edge");
        }
    }

    @Test
    void showtablineSaysWhenTabPagesAreNamed() throws IOException {
        try (Headless vi = Product.edit(folder, "a\n")) {
            assertThat(vi.type(":set showtabline=2<CR>").screen()).startsWith(" f.txt", "a");
            assertThat(vi.type(":set stal=0<CR>:tabnew f.txt<CR>").screen()).startsWith("a", "~");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "l,BLOCK,false",
        "i,BAR,true",
        "R,UNDERLINE,false",
        "d,UNDERLINE,false",
        "dl,BLOCK,false",
        "v,USUAL,false",
        ":,USUAL,false"
    })
    void theCursorHasAShapeForEachMode(String keys, Grid.Cursor.Shape shape, boolean blinks) throws IOException {
        try (Headless vi = Product.edit(folder, "abc\n")) {
            vi.type(":set guicursor=n:block-Cursor,i-ci:ver25-blinkon100,r-o:hor20<CR>" + keys);
            assertThat(vi.grid().cursor()).isEqualTo(new Grid.Cursor(shape, blinks));
        }
    }

    @Test
    void theMatchesOfASearchAreCountedWhileTheCursorIsOnOne() throws IOException {
        try (Headless vi = Product.edit(folder, "ab ab\nab\n")) {
            assertThat(vi.type("/ab<CR>").messageLine()).contains("[2/3]");
            assertThat(vi.type("n").messageLine()).contains("[3/3]");
            assertThat(vi.type("l").messageLine()).doesNotContain("/3]");
            assertThat(vi.type(":set ls=2 stl=%f<CR>n").messageLine()).contains("[1/3]");
            assertThat(vi.type(":set shm+=S<CR>n").messageLine()).doesNotContain("/3]");
        }
    }
}
