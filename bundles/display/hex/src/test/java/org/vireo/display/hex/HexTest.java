package org.vireo.display.hex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.Cell;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** The display mode for bytes. */
class HexTest {
    @TempDir
    Path folder;

    /** The text pane comes first, so Tab goes to the digits. */
    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '|', textBlock = """
        000102     | <Tab>lrfe                  | 00fe02
        000102     | lrA                        | 004102
        000102     | lr<C-X>9f                  | 009f02
        000102     | <Tab>2rff                  | ffff02
        000102     | <Tab>4rff                  | 000102
        000102     | <Tab>lRaabbcc<Esc>         | 00aabbcc
        001122     | <Tab>lRa<Esc>              | 00a122
        000102     | <Tab>lRaabbcc<BS><BS><Esc> | 00aa02
        000102     | <Tab>Ra<Right>bb<Esc>      | a0bb02
        000102030405060708090a0b0c0d0e0f101112 | <Tab>Raa<Down>bb<Up>cc<Up>dd<Esc> | aa01ccdd0405060708090a0b0c0d0e0f10bb12
        000102     | <Tab>ide zad<Esc>          | dead000102
        000102     | <Tab>3aff<Esc>             | 00ffffff0102
        000102     | aé<CR><Esc>                | 00c3a90a0102
        000102     | <Tab>A0a<Esc>              | 0001020a
        000102     | <Tab>2s7f<Esc>             | 7f02
        000102     | 9x                         | ''
        000102     | GX                         | 0002
        000102     | xp                         | 010002
        0001020304 | x.2.                       | 04
        0001020304 | <Tab>rffl.                 | ffff020304
        00c3a9c3a9 | llx                        | 00c3c3a9
        00c3a9c3a9 | llvld                      | 00c3a9
        00c3a9c3a9 | llvlyGp                    | 00c3a9c3a9a9c3
        00c3a9c3a9 | <Tab>lvllr00               | 00000000a9
        000a0a01   | llx                        | 000a01
        780a       | lx                         | 78
        780a       | lrA                        | 7841
        780a       | lrAu                       | 780a
        780a       | lrAu<C-R>                  | 7841
        780a       | <Tab>A41<Esc>              | 780a41
        780a       | <Tab>A41<Esc>u             | 780a
        780a       | <Tab>A0a<Esc>              | 780a0a
        7879       | rA                         | 4179
        7879       | Gr<CR>                     | 780a
        ''         | <Tab>i00<Esc>              | 00
        00a9c3a9   | <Tab>/a9<CR>nx             | 00a9c3
        00a9c3a9   | <Tab>?c3 a9<CR>x           | 00a9a9
        00010001   | :hexfind 0001<CR>Nx        | 010001
        00410042   | /B<CR>x                    | 004100
        00010203   | :hexgoto 0x3<CR>:hexg -1<CR>x | 000103
        00010203   | 50%x                       | 000103
        00010203   | 2gox                       | 000203
        610d0a     | rb                         | 610d0a
        610d0a     | :hex<CR>lx                 | 610a
        efbbbf61   | :hex<CR>x                  | bbbf61
        """)
    void changesOnlyTheBytesAskedFor(String before, String keys, String after) throws IOException {
        try (Headless editor = open(HexFormat.of().parseHex(before))) {
            editor.type(keys).type("<Esc>:w<CR>");
            assertThat(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("f"))))
                    .isEqualTo(after);
        }
    }

    @Test
    void theCursorIsInOnePaneAndMarkedInTheOther() throws IOException {
        try (Headless editor = open("0123456789abcdeé\n".getBytes(UTF_8))) {
            assertThat(editor.type("j").screen())
                    .startsWith(
                            " offset    0  1  2  3   4  5  6  7   8  9  a  b   c  d  e  f  0123456789abcdef",
                            "00000000  30 31 32 33  34 35 36 37  38 39 61 62  63 64 65 c3  0123456789abcde.",
                            "00000010  a9 0a                                               ..",
                            "~");
            assertThat(editor.grid().cursorColumn()).isEqualTo(62);
            assertThat(editor.grid().style(10, 2).attributes()).contains(Style.Attribute.REVERSE);
            assertThat(editor.type("l<Tab>").grid().cursorColumn()).isEqualTo(13);
            assertThat(editor.messageLine()).contains("0x11 17");
            assertThat(editor.type("a").grid().cursorColumn()).isEqualTo(16);
            assertThat(editor.type("f").grid().cursorColumn()).isEqualTo(17);
            assertThat(editor.type("<Esc>").resize(50, 24).screen().get(2))
                    .isEqualTo("00000008  38 39 61 62  63 64 65 c3  89abcde.");
        }
    }

    @Test
    void saysWhenTheBytesAreNotTheFiles() throws IOException {
        try (Headless editor = open("a\r\n".getBytes(UTF_8))) {
            assertThat(editor.screen().get(0)).startsWith("The file's dos line ends are not in the buffer");
            assertThat(editor.type(":hex<CR>").screen().get(1)).startsWith("00000000  61 0d 0a");
        }
    }

    @Test
    void scrollsAndSearchesAcrossBlocks() throws IOException {
        byte[] bytes = new byte[1 << 20];
        bytes[0x3ffff] = 1;
        bytes[0x40000] = 2;
        try (Headless editor = open(bytes)) {
            assertThat(editor.type("<C-F>").screen().get(0)).startsWith("00000120");
            assertThat(editor.type("<C-B>").screen().get(0)).startsWith(" offset");
            assertThat(editor.type("G999999999k").screen().get(0)).startsWith(" offset");
            assertThat(editor.type("gg:hexfind 00 01 02<CR>").messageLine()).contains("0x3fffe");
            assertThat(editor.type("G:hexfind! 0102<CR>").messageLine()).contains("0x3ffff");
            assertThat(editor.type(":hexfind 03<CR>").messageLine()).startsWith("Bytes not found: 03");
            assertThat(editor.type(":hexgoto 0x100000<CR>").messageLine()).startsWith("Offsets go from 0 to 1048575");
        }
    }

    @Test
    void anyBytesLayOutWithEveryByteInBothPanes() throws IOException {
        List<String> faults = new ArrayList<>();
        ExCommand walk = ExCommand.of("walkhex", ExCommand.Range.NONE, "Lays out random bytes.", call -> {
            Random random = new Random(1);
            for (int round = 0; round < 300; round++) {
                byte[] bytes = new byte[random.nextInt(700)];
                random.nextBytes(bytes);
                Page page = new Page(
                        call.editor(), call.window().settings(), "", 1 + random.nextInt(100), true, () -> 0, () -> 0);
                Layout layout = call.editor()
                        .extensions()
                        .find(DisplayMode.class, "hex")
                        .orElseThrow()
                        .layout(page);
                if (!showsEachByteThrice(layout, Text.of(bytes))) {
                    faults.add(HexFormat.of().formatHex(bytes));
                }
            }
            faults.add("done");
        });
        try (Subscription offered = Product.PLATFORM.offer(ExCommand.class, walk)) {
            assertThat(Product.batch(folder, "walkhex\n").err()).isEmpty();
        }
        assertThat(faults).containsExactly("done");
    }

    private static boolean showsEachByteThrice(Layout layout, Text text) {
        int[] cells = new int[(int) text.length()];
        for (long place = 0; place < layout.end(text); ) {
            Row row = layout.row(text, place);
            for (Cell cell : row.cells()) {
                if (cell.offset() < 0 || cell.offset() >= Math.max(1, text.length())) {
                    return false;
                }
                if (!layout.isPadding(text, cell) && layout.placeOf(text, cell.offset()) == place) {
                    cells[(int) cell.offset()]++;
                }
            }
            if (row.next() <= place) {
                return false;
            }
            place = row.next();
        }
        return Arrays.stream(cells).allMatch(count -> count == 3);
    }

    @Test
    void editsInARealTerminal() throws IOException {
        Files.write(folder.resolve("f"), new byte[] {0, 1, 2, (byte) 0xff});
        try (Tmux terminal = new Tmux(folder)) {
            terminal.type("vireo -c 'display hex' f<CR>").await("00000000  00 01 02 ff");
            terminal.type("<Tab>lR4142<C-C>")
                    .await("00 41 42 ff")
                    .type("<Tab>iZ<C-C>")
                    .await(".AZB.");
            terminal.type("ZZ").awaitShell();
        }
        assertThat(folder.resolve("f")).hasBinaryContent(new byte[] {0, 'A', 'Z', 'B', (byte) 0xff});
    }

    private Headless open(byte[] bytes) throws IOException {
        Files.write(folder.resolve("f"), bytes);
        return Product.PLATFORM.open(folder, "-c", "display hex", "f");
    }
}
