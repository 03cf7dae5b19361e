package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.Cell;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** Choosing display modes, moving in rendered ones, and surviving bad ones. */
class DisplayTest {
    private static final String PAGE = """
            <h1>Title</h1>
            <p>one <b>two</b>
            three</p>
            <table><tr><td>a1<br>a2</td><td>b1<br>b2</td></tr></table>
            <p>last</p>
            """;

    @TempDir
    Path folder;

    /** Shows each line in capitals, until it is told how to misbehave. */
    private record Mode(String name, UnaryOperator<Row> twist) implements DisplayMode {
        @Override
        public String help() {
            return "For tests.";
        }

        @Override
        public Layout layout(Page page) {
            Layout plain = page.plainLayout();
            return new Layout() {
                @Override
                public Row row(Text text, long start) {
                    Row row = plain.row(text, start);
                    List<Cell> cells = row.cells().stream()
                            .map(cell -> new Cell(cell.glyph().toUpperCase(Locale.ROOT), 1, cell.face(), cell.offset()))
                            .toList();
                    return twist.apply(new Row(row.start(), row.next(), row.endsLine(), cells));
                }

                @Override
                public long rowStart(Text text, long place) {
                    return plain.rowStart(text, place);
                }
            };
        }
    }

    @Test
    @Timeout(60)
    void aSlowModeShowsProgress() throws Exception {
        CompletableFuture<Boolean> seen = new CompletableFuture<>();
        Mode slow = new Mode("slow", row -> seen.thenApply(unused -> row).join());
        try (Subscription unused = Product.PLATFORM.offer(DisplayMode.class, slow);
                Headless editor = Product.edit(folder, "abc\n")) {
            editor.type(":set displaytime=60000<CR>").start(":display slow<CR>");
            while (!editor.messageLine().startsWith("Working")) {
                Thread.sleep(20);
            }
            seen.complete(true);
            while (editor.messageLine().startsWith("Working")) {
                Thread.sleep(20);
            }
            assertThat(editor.screen()).startsWith("ABC");
        }
    }

    @Test
    void twoWindowsShowOneBufferInTwoModes() throws IOException {
        try (Headless editor = Product.edit(folder, "abc\n")) {
            List<String> screen = editor.type(":split<CR><C-W>dx").screen();
            assertThat(screen.get(1)).startsWith("00000000  62 63 0a");
            assertThat(screen).contains("bc");
            assertThat(editor.type("<C-W>d").screen().get(0)).isEqualTo("bc");
        }
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = ';', textBlock = """
        f.txt  ; set bd=hex                          ; hex
        f.txt  ; display hex|set bd=normal           ; normal
        f.txt  ; display hex|e!                      ; normal
        f.txt  ; display hex|e other                 ; normal
        f.txt  ; display hex|split                   ; hex
        f.txt  ; display he                          ; hex
        f.txt  ; set bd=absent                       ; normal
        f.txt  ; set bd=html|wincmd d                ; normal
        f.txt  ; set bd=html|wincmd d|wincmd d       ; html
        f.md   ; wincmd d                            ; markdown
        f.md   ; wincmd d|wincmd d                   ; syntax markdown
        f.txt  ; display syntax java                 ; syntax java
        """)
    void choosesAMode(String file, String commands, String display) throws IOException {
        Files.writeString(folder.resolve(file), "text\n");
        assertThat(Product.batch(folder, commands + "\ncalc display\nqa!\n", file)
                        .out())
                .isEqualTo(display + "\n");
    }

    @Test
    void anAutocommandMayChooseTheModeOfAFileBeingRead() throws IOException {
        Files.writeString(folder.resolve("b.raw"), "b\n");
        String script =
                "au BufRead *.raw display hex\nau DisplayEnter,BufHidden * calc auevent aufilename\ne b.raw\nqa!\n";
        assertThat(Product.batch(folder, script, "a").out()).isEqualTo("BufHidden a\nDisplayEnter hex\n");
    }

    @Test
    void aModeThatLeavesOrIsUpdatedTakesNothingWithIt() throws IOException {
        try (Headless editor = Product.edit(folder, "abc\n")) {
            try (Subscription offered = Product.PLATFORM.offer(DisplayMode.class, new Mode("passing", row -> row))) {
                assertThat(editor.type(":display passing<CR>lx").screen()).startsWith("AC");
            }
            assertThat(editor.type("<C-L>").screen()).startsWith("ac");
            assertThat(editor.grid().cursorColumn()).isEqualTo(1);
            try (Subscription offered = Product.PLATFORM.offer(DisplayMode.class, new Mode("passing", row -> row))) {
                assertThat(editor.type("u").screen()).startsWith("ABC");
            }
        }
    }

    static Stream<Mode> nonsense() {
        return Stream.of(
                new Mode("stuck", row -> new Row(row.start(), row.start(), true, row.cells())),
                new Mode("beyond", row -> new Row(row.start(), 99, true, row.cells())),
                new Mode("outside", row -> new Row(row.start(), row.next(), true, List.of(Cell.of('x', "normal", 99)))),
                new Mode(
                        "thin",
                        row -> new Row(row.start(), row.next(), true, List.of(new Cell("x", -1, "normal", 0)))));
    }

    @ParameterizedTest
    @MethodSource("nonsense")
    void aModeThatTalksNonsenseIsDroppedForItsWindow(Mode mode) throws IOException {
        try (Subscription offered = Product.PLATFORM.offer(DisplayMode.class, mode);
                Headless editor = Product.edit(folder, "abc\n")) {
            assertThat(editor.type(":display " + mode.name() + "<CR>").messageLine())
                    .startsWith(mode.name() + " gave ");
            assertThat(editor.type("x").screen()).startsWith("bc");
            assertThat(editor.type(":calc display<CR>").messageLine()).startsWith("normal");
        }
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
        100    | <C-L> | spinning took more than 100 ms
        999999 | <C-C> | spinning was interrupted
        """)
    void aModeThatLoopsIsLeftBehind(int budget, String key, String complaint) throws Exception {
        CountDownLatch spinning = new CountDownLatch(1);
        CountDownLatch testIsOver = new CountDownLatch(1);
        Mode mode = new Mode("spinning", row -> {
            spinning.countDown();
            while (testIsOver.getCount() > 0) {
                Thread.onSpinWait();
            }
            return row;
        });
        try (Subscription offered = Product.PLATFORM.offer(DisplayMode.class, mode);
                Headless editor = Product.edit(folder, "abc\n")) {
            editor.start("x:set displaytime=" + budget + "|display spinning<CR>");
            spinning.await();
            assertThat(editor.type(key).screen()).startsWith("bc");
            assertThat(editor.type("<Esc>:messages<CR>").screen()).anyMatch(row -> row.startsWith(complaint));
            assertThat(editor.type("<Esc>u").screen()).startsWith("abc");
        } finally {
            testIsOver.countDown();
        }
    }

    @Test
    void aStrayInterruptDropsNoMode() throws IOException {
        try (Headless editor = page()) {
            assertThat(editor.type("jix<C-C>").screen()).contains("xone two three");
        }
    }

    /** The cursor's place is given as the rest of its row on the screen. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
        j               ; one two three
        j4l             ; two three
        j7l             ; ' three'
        j$              ; e
        j$0             ; one two three
        j$4h            ; three
        jw              ; two three
        j2w             ; three
        j$2b            ; two three
        jW              ; two three
        jj$hj           ; b2
        jj$hjk          ; b1
        G               ; last
        Ggg             ; Title
        L               ; last
        LH<CR>          ; one two three
        9j              ; last
        j/<lt>b<CR>     ; two three
        j/<lt>b<CR>ll   ; o three
        j/two<CR>ea     ; ' three'
        j/two<CR>cwsix<Esc> ; x three
        <C-E>           ; one two three
        """)
    void theCursorMovesOverWhatIsShown(String keys, String rest) throws IOException {
        try (Headless editor = page().type("0" + keys)) {
            Grid grid = editor.grid();
            assertThat(grid.line(grid.cursorRow()).substring(grid.cursorColumn()))
                    .isEqualTo(rest);
        }
    }

    @Test
    void numbersAndHighlightsFollowTheSource() throws IOException {
        try (Headless editor = page().type(":set nu hls<CR>/a.<lt>br>a<CR>")) {
            assertThat(editor.screen()).contains("  2 one two three", "  5 last");
            assertThat(boxed(editor.grid())).isEqualTo("a1a");
            assertThat(boxed(editor.type(":noh<CR>/one<CR>:noh<CR>vw").grid())).isEqualTo("one t");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "markdown", "hex", "syntax html"})
    void noRunOfKeysMakesAWindowDropItsMode(String mode) throws IOException {
        List<String> keys = List.of("""
                j k 3j 9k h l 5l 0 ^ $ + - H M L w b e W B G gg } { gj g$ 7| <Space> <BS> <C-F> <C-B> <C-D> <C-U> <C-E> \
                <C-Y> zt zz zb z. zl zh x dd dj dH yyp J u <C-R> . v V <C-V> ia<CR><lt><Esc> A<Tab>\u6771<Esc> o<Esc> r1 \
                /e<CR> n N <Tab> ggdG :set<Space>nu!<CR> :set<Space>list!<CR> :set<Space>wrap!<CR> :set<Space>smu!<CR>""".split(" "));
        Random random = new Random(Long.getLong("vireo.seed", 1));
        try (Headless editor = Product.edit(folder, PAGE.repeat(6)).resize(30, 8)) {
            editor.type(":set hls so=1|display " + mode + "<CR>");
            StringBuilder typed = new StringBuilder();
            for (int step = 0; step < Integer.getInteger("vireo.steps", 300); step++) {
                String key = keys.get(random.nextInt(keys.size()));
                typed.append(key).append(' ');
                editor.type(key.equals("ggdG") ? "<Esc>ggdGjl<C-F>Lu" : key);
            }
            assertThat(editor.resize(200, 60)
                            .type("<Esc><Esc>:calc display<CR>")
                            .messageLine())
                    .as(() -> typed + "\n" + editor.type(":messages<CR>G").screen())
                    .startsWith(mode);
            assertThat(folder.resolve(".local/state/vireo/errors.log")).doesNotExist();
        }
    }

    @Test
    void aLongMacroEndsWithTheCursorOnView() throws IOException {
        try (Headless editor = Product.edit(folder, "line\n".repeat(2000))) {
            assertThat(editor.type("qqjq1500@qrX").screen().get(editor.grid().cursorRow()))
                    .isEqualTo("Xine");
        }
    }

    @Test
    void aWideRowScrollsSideways() throws IOException {
        try (Headless editor = Product.edit(folder, "<pre>" + "x".repeat(100) + "END</pre>\n")) {
            Grid grid = editor.type(":set nowrap bd=html<CR>$").grid();
            assertThat(grid.line(grid.cursorRow()).substring(grid.cursorColumn() - 2))
                    .isEqualTo("END");
        }
    }

    @Test
    void windowsMoveToEdgesAndTabPages() throws IOException {
        try (Headless editor = Product.edit(folder, "a\n").resize(21, 7).type(":set noruler<CR>:split !echo b<CR>")) {
            assertThat(editor.screen()).startsWith("b", "~", "[No Name]", "a");
            assertThat(editor.type("<C-W>J").screen()).startsWith("a", "~", "f.txt", "b");
            assertThat(editor.type("<C-W>H").screen()).startsWith("b         |a");
            assertThat(editor.type("<C-W>T").screen()).startsWith(" f.txt  No Name]", "b");
        }
    }

    @Test
    void theTerminalReportsFocusAndItsBackground() throws IOException {
        Files.writeString(folder.resolve(".exrc"), "au FocusLost,BgChanged * calc auevent aufilename\n");
        try (Tmux terminal = new Tmux(folder)) {
            terminal.type("vireo f.txt<CR>").await("[New]");
            terminal.type("<Esc>[O").await("FocusLost f.txt");
            terminal.type("<Esc>]11;rgb:ffff/ffff/ffff<C-G>").await("BgChanged light");
        }
    }

    private Headless page() throws IOException {
        return Product.edit(folder, PAGE).type(":display html<CR>");
    }

    private static String boxed(Grid grid) {
        StringBuilder glyphs = new StringBuilder();
        for (int at = 0; at < (grid.rows() - 1) * grid.columns(); at++) {
            if (grid.style(at % 80, at / 80).attributes().contains(Style.Attribute.REVERSE)) {
                glyphs.append(grid.glyph(at % 80, at / 80));
            }
        }
        return glyphs.toString();
    }
}
