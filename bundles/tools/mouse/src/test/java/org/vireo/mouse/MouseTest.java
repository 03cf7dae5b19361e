package org.vireo.mouse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.ui.Pointer;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** What the mouse does to windows and text, and the window's title. */
class MouseTest {
    private static final String TEXT = "red fox ran\nto the den\nat dusk\n";
    private static final String LONG = IntStream.rangeClosed(1, 200)
            .mapToObj(line -> "line " + line + "\n")
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    /** Steps are keys, or a kind of pointer with its column, row and count. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        CLICK 4 1 1; x                                  | red fox ran/to te den/at dusk
        CLICK 70 0 1; x                                 | red fox ra/to the den/at dusk
        CLICK 0 20 1; x                                 | red fox ran/to the den/t dusk
        :set nu<CR>; CLICK 8 0 1; x                     | red ox ran/to the den/at dusk
        CLICK 4 0 1; DRAG 2 1 1; d                      | red the den/at dusk
        CLICK 5 0 2; d                                  | red  ran/to the den/at dusk
        CLICK 5 0 2; DRAG 4 1 1; d                      | red  den/at dusk
        CLICK 4 1 2; DRAG 5 0 1; d                      | red  den/at dusk
        CLICK 5 1 3; d                                  | red fox ran/at dusk
        CLICK 0 0 4; DRAG 1 1 1; d                      | d fox ran/ the den/at dusk
        w; EXTEND 6 0 1; d                              | red  ran/to the den/at dusk
        ve; CLICK 0 2 1; xgvd                           | ' fox ran/to the den/t dusk'
        d; WHEEL 0 0 1; CLICK 8 0 1; DRAG 0 2 1; x      | an/to the den/at dusk
        i1; CLICK 70 1 1; 2<Esc>                        | 1red fox ran/to the den2/at dusk
        i; CLICK 4 0 1; DRAG 6 0 1; dhen<Esc>           | red hen ran/to the den/at dusk
        i; CLICK 4 0 2; dhen<Esc>                       | red hen ran/to the den/at dusk
        :d; CLICK 0 2 1; <CR>                           | to the den/at dusk
        yw; PASTE 3 1 1                                 | red fox ran/to red the den/at dusk
        qa; CLICK 0 1 1; xqgg@a                         | red fox ran/ the den/at dusk
        ve<C-Insert>j0<S-Insert>                        | red fox ran/redto the den/at dusk
        ve<S-Del>j0"+P                                  | ' fox ran/redto the den/at dusk'
        ve<C-Del>jA<S-Insert><Esc>                      | ' fox ran/to the denred/at dusk'
        ve<C-Insert>wve<S-Insert>                       | red red ran/to the den/at dusk
        ve<C-Insert>:s/<S-Insert>/tan/<CR>              | tan fox ran/to the den/at dusk
        """)
    void edits(String steps, String expected) throws IOException {
        try (Headless editor = Product.edit(folder, TEXT)) {
            for (String step : steps.split("; ", -1)) {
                String[] words = step.split(" ", -1);
                if (step.matches("[A-Z]+( \\d+){3}")) {
                    editor.point(new Pointer(
                            Pointer.Kind.valueOf(words[0]),
                            Integer.parseInt(words[1]),
                            Integer.parseInt(words[2]),
                            Integer.parseInt(words[3])));
                } else {
                    editor.type(step);
                }
            }
            editor.type(":w<CR>");
            assertThat(Product.read(folder.resolve("f.txt"))).isEqualTo(expected.replace('/', '\n') + "\n");
        }
    }

    @Test
    void withoutModesASelectionEndsBeforeThePointer() throws IOException {
        try (Headless editor = Product.edit(folder, TEXT)) {
            editor.type(":personality easy<CR>").click(4, 0).drag(7, 0).type("hen");
            editor.point(new Pointer(Pointer.Kind.CLICK, 4, 1, 2)).type("a");
            assertThat(editor.screen()).startsWith("red hen ran", "to a den");
        }
    }

    @ParameterizedTest
    @CsvSource({"aedit, d", "brief, <Del>"})
    void otherKeySetsSelectWithIt(String personality, String deleteBlock) throws IOException {
        try (Headless editor = Product.edit(folder, TEXT)) {
            List<String> screen =
                    editor.type(":personality " + personality + "<CR>").screen();
            int row = IntStream.range(0, screen.size())
                    .filter(index -> screen.get(index).contains("fox"))
                    .findFirst()
                    .orElseThrow();
            int column = screen.get(row).indexOf("fox");
            assertThat(editor.click(column, row)
                            .drag(column + 3, row)
                            .type(deleteBlock)
                            .screen()
                            .get(row))
                    .contains("red  ran");
        }
    }

    @Test
    void theWheelScrollsTheWindowUnderIt() throws IOException {
        try (Headless editor = Product.edit(folder, LONG)) {
            assertThat(editor.type(":set so=2<CR>$").wheel(0, 0, 3).screen()).startsWith("line 4");
            assertThat(editor.grid().cursorRow()).isEqualTo(2);
            assertThat(editor.type("50Gzb").wheel(0, 0, -9).screen()).startsWith("line 21");
            editor.type("gg:vsplit<CR>").wheel(60, 3, 30);
            assertThat(editor.screen().get(0)).matches("line 1 +.line 31");
            assertThat(editor.grid().cursorColumn()).isZero();
            editor.point(new Pointer(Pointer.Kind.SCROLLBAR, 0, 0, Pointer.WHOLE / 2));
            assertThat(editor.screen().get(0)).startsWith("line 107 ");
        }
    }

    @Test
    void theWheelScrollsSidewaysAndDraggingPastTheEdgeScrolls() throws IOException {
        try (Headless editor = Product.edit(folder, "0123456789".repeat(20) + "\n" + LONG)) {
            editor.type(":set nowrap<CR>").point(new Pointer(Pointer.Kind.SIDE_WHEEL, 0, 0, 6));
            assertThat(editor.screen().get(0)).startsWith("6789");
            assertThat(editor.type("0").click(0, 5).drag(0, 23).screen()).startsWith("line 1");
        }
    }

    @Test
    void theWheelScrollsThePagerAndDoesNotLeaveIt() throws IOException {
        try (Headless editor = Product.edit(folder, LONG)) {
            assertThat(editor.type(":100,139p<CR>").wheel(0, 0, 3).screen())
                    .startsWith("line 103")
                    .endsWith("-- More --");
            assertThat(editor.wheel(0, 0, 99).wheel(0, 0, 3).wheel(0, 0, -2).screen())
                    .startsWith("line 115")
                    .endsWith("-- More --");
        }
    }

    @Test
    void aDoubleClickOpensAFold() throws IOException {
        try (Headless editor = Product.edit(folder, TEXT)) {
            assertThat(editor.type("zfj").click(9, 0).screen().get(1)).isEqualTo("at dusk");
            assertThat(editor.point(new Pointer(Pointer.Kind.CLICK, 9, 0, 2))
                            .type("x")
                            .screen())
                    .startsWith("ed fox ran", "to the den");
        }
    }

    @Test
    void edgesAreDraggedAndTabsPicked() throws IOException {
        try (Headless editor = Product.edit(folder, LONG)) {
            int status = editor.type(":split<CR>").screen().indexOf("line 11") + 1;
            assertThat(editor.click(5, status).drag(5, 4).screen().get(4)).startsWith("f.txt");
            int separator = editor.type(":only|vsplit<CR>").screen().get(0).lastIndexOf("line") - 1;
            assertThat(editor.click(separator, 2).drag(10, 2).screen().get(0)).matches("line 1    .line 1");
            assertThat(editor.click(30, 2).grid().cursorColumn()).isEqualTo(16);
            assertThat(editor.type(":only|tabnew<CR>").click(3, 0).screen().get(1))
                    .isEqualTo("line 1");
            assertThat(editor.click(9, 0).screen().get(1)).isEmpty();
        }
    }

    @Test
    void linksAndTagsAreFollowed() throws IOException {
        Files.writeString(
                folder.resolve("a.html"), "<p><a href=\"f.txt\">onward</a></p>" + "<p>more</p>".repeat(60) + "\n");
        Files.writeString(folder.resolve("tags"), "fox\tf.txt\t3\n");
        try (Headless editor = Product.edit(folder, TEXT)) {
            editor.type(":e a.html<CR>");
            assertThat(editor.wheel(0, 0, 9).screen()).noneMatch(row -> row.contains("onward"));
            int column = editor.wheel(0, 0, -9).screen().get(0).indexOf("onward");
            assertThat(editor.point(new Pointer(Pointer.Kind.CLICK, column + 1, 0, 2))
                            .screen())
                    .startsWith("red fox ran");
            assertThat(editor.point(new Pointer(Pointer.Kind.FOLLOW, 5, 0, 1))
                            .grid()
                            .cursorRow())
                    .isEqualTo(2);
        }
    }

    @Test
    void theTitleFollowsTheFileAndItsNameStaysText() throws IOException {
        Files.writeString(folder.resolve("(1+1)\007$HOME"), "");
        try (Headless editor = Product.edit(folder, TEXT)) {
            assertThat(editor.title()).isEmpty();
            assertThat(editor.type(":set windowname<CR>").title()).isEqualTo("f.txt");
            assertThat(editor.type(":set titleformat=\"(toupper($1))(modified?1:0) $1\"<CR>x")
                            .title())
                    .isEqualTo("F.TXT1 f.txt");
            assertThat(editor.type(":set notitle<CR>").title()).isEmpty();
        }
        try (Headless editor = Product.PLATFORM.open(folder, "(1+1)\007$HOME")) {
            assertThat(editor.type(":set title=vi:$1<CR>").title()).isEqualTo("vi:(1+1)^G$HOME");
        }
    }
}
