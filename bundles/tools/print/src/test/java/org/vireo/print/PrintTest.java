package org.vireo.print;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.Cell;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.input.KeyNames;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** {@code :lpr}: pages, printers, and what text and modes cannot do to a printout. */
class PrintTest {
    private static final String HOSTILE = "a\033E\b\r\0\u009b\f) show (\\ </pre><script>&\n";

    @TempDir
    Path folder;

    private Platform.Outcome run(String text, String script) throws IOException {
        Files.write(folder.resolve("f.txt"), Utf8.encode(text));
        return Product.batch(folder, script + "\nq!\n", "-u", "NONE", "f.txt");
    }

    /** The printout's bytes, each as a character. */
    private String print(String text, String commands) throws IOException {
        assertThat(run(text, "set nolpheader bd=normal\n" + commands + "\nlpr! out")
                        .err())
                .isEmpty();
        return Files.readString(folder.resolve("out"), ISO_8859_1);
    }

    private String ghostscript(String device) throws IOException, InterruptedException {
        Product.require("gs");
        Process gs = new ProcessBuilder(
                        "gs", "-q", "-dSAFER", "-dBATCH", "-dNOPAUSE", "-sDEVICE=" + device, "-sOutputFile=-", "out")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(gs.getInputStream().readAllBytes(), UTF_8);
        assertThat(gs.waitFor()).as(output).isZero();
        return output;
    }

    private static DisplayMode modeWith(String name, BiFunction<Text, Long, Row> rows) {
        return new DisplayMode() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public String help() {
                return "Misbehaves.";
            }

            @Override
            public Layout layout(Page page) {
                return new Layout() {
                    @Override
                    public Row row(Text text, long start) {
                        return rows.apply(text, start);
                    }

                    @Override
                    public long rowStart(Text text, long place) {
                        return text.lineStart(place);
                    }
                };
            }
        };
    }

    @Test
    void pagesHoldLplinesRowsWithTheirHeaders() throws IOException {
        assertThat(print("1\n2\n3\n4\n", "set lplines=2")).isEqualTo("1\n2\n\f3\n4\n");
        assertThat(print("1\n2\n3\n", "set lplines=4 lpheader lpcolumns=40 lpformfeed"))
                .matches("f.txt {17}[-\\d]{10}  Page 1\n\n1\n2\n\ff.txt {17}[-\\d]{10}  Page 2\n\n3\n\f");
        assertThat(print("1\n\f\n2\n\f3\n", "set lplines=9")).isEqualTo("1\n\f2\n\f3\n");
        assertThat(print("", "set lplines=9")).isEmpty();
    }

    @Test
    void onlyTheFirstRowOfALineIsNumbered() throws IOException {
        assertThat(print("abcdef\ng\n", "set lpnumber lpcolumns=12"))
                .isEqualTo("     1  abcd\n        ef\n     2  g\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bs    | bold       | a<BS>a b<BS>b
        bs    | italic     | _<BS>a__<BS>b
        cr    | underlined | ___<CR>a b
        dumb  | bold       | a b
        ansi  | bold       | <Esc>[1ma b<Esc>[0m
        epson | italic     | <Esc>4a b<Esc>5
        pana  | bold       | <Esc>t<C-A><Esc>Ea b<Esc>F
        ibm   | italic     | <Esc>-1a b<Esc>-0
        hp    | underlined | <Esc>(0N<Esc>&d0Da b<Esc>&d@
        """)
    void eachPrinterHasItsWayToALook(String type, String look, String expected) throws IOException {
        assertThat(print("a b\n", "color normal " + look + "\nset lptype=" + type))
                .isEqualTo(KeyNames.parse(expected) + "\n");
    }

    @Test
    void coloursAreDarkenedForPaper() throws IOException {
        String setUp = "color specialkey #ffffff\nset lptype=html ";
        assertThat(print("a\001\n", setUp)).doesNotContain("color:");
        assertThat(print("a\001\n", setUp + "lpcolor")).contains("a<span style=\"color:#7f7f7f\">^A</span>");
        assertThat(print("a\001\n", setUp + "lpcolor lpcontrast=100 lptype=ansi"))
                .contains("38;2;0;0;0m^A");
    }

    @Test
    void lpconvertChoosesTheCharacterSet() throws IOException {
        String text = "\u00e9e\u0301\u2500\u6771\u2019\n";
        assertThat(print(text, "set lptype=epson")).isEqualTo("\u00e9\u00e9-??'\n");
        assertThat(print(text, "set lptype=ibm lpconvert")).isEqualTo("\0336\u0082\u0082\u00c4??'\n");
        assertThat(print(text, "set lptype=html lpconvert")).contains("&#233;e&#769;&#9472;&#26481;&#8217;");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dumb", "bs", "cr", "ansi", "epson", "pana", "ibm", "hp", "html", "ps", "ps2"})
    void textNeverBecomesAControlCode(String type) throws IOException {
        String setUp = "color specialkey like normal\nset lptype=" + type;
        Pattern control = Pattern.compile("[\\x00-\\x09\\x0b-\\x1f\\x7f-\\x9f]");
        long own = control.matcher(print("a\n", setUp)).results().count();
        assertThat(control.matcher(print(HOSTILE, setUp)).results()).hasSize((int) own);
    }

    @Test
    void htmlIsEscaped() throws IOException {
        assertThat(print(HOSTILE, "file <b>\nset lptype=html"))
                .contains("&lt;/pre&gt;&lt;script&gt;&amp;", "<title>&lt;b&gt;</title>")
                .doesNotContain("<script>");
    }

    @Test
    void ghostscriptReadsBackTheText() throws IOException, InterruptedException {
        print(
                HOSTILE + "caf\u00e9 \u201c'-`\u201d \u250c\u2500\n" + "(".repeat(300) + "\n",
                "set lptype=ps lpcolumns=400");
        assertThat(Files.readAllLines(folder.resolve("out"))).allMatch(line -> line.length() < 256);
        assertThat(ghostscript("txtwrite")).contains(") show (\\ </pre><script>&", "caf\u00e9 \u201c'-`\u201d");
    }

    @ParameterizedTest
    @CsvSource({"ps, 60, 3", "ps2, 60, 2", "ps, 0, 3", "ps2, 100, 1"})
    void postScriptSheetsAreCountedAndFitThePaper(String type, int rows, int sheets)
            throws IOException, InterruptedException {
        String program = print(
                ("x".repeat(132) + "\n").repeat(150),
                "set lppaper=a4 lpcolumns=132 lpoptions=bar:true,frame:false,punch:true lptype=" + type + " lplines="
                        + rows);
        assertThat(program).contains("%%Pages: " + sheets);
        assertThat(ghostscript("bbox").lines().filter(line -> line.startsWith("%%BoundingBox")))
                .hasSize(sheets)
                .allSatisfy(box -> {
                    int[] edges = Stream.of(box.split(" "))
                            .skip(1)
                            .mapToInt(Integer::parseInt)
                            .toArray();
                    assertThat(List.of(edges[0] - 27, edges[1], 595 - edges[2], 842 - edges[3]))
                            .allMatch(margin -> margin > 20);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        lpr f.txt                                 ; f.txt exists (add ! to override)
        set nowrite|lpr out                       ; Writing is turned off
        set safer|lpr out                         ; not allowed under safer
        set safer|set lpout=out                   ; not allowed under safer
        set secure|lpr !cat >out                  ; not allowed
        set lpout=|lpr                            ; Give a file
        lpr !exit 3                               ; ended with status 3
        lpr nowhere/out                           ; Cannot print to nowhere/out: No such file
        set lptype=windows|lpr out                ; lptype windows is not supported
        set lptype=laser|lpr out                  ; lptype laser is unknown: use ansi bs
        set lptype=ps lppaper=quit|lpr out        ; Unknown paper quit
        set lptype=ps lpoptions=frame:quit|lpr out; Bad field in lpoptions: frame:quit
        """)
    void aRefusalSaysWhyAndWritesNothing(String script, String reason) throws IOException {
        assertThat(run("a\n", script).err()).contains(reason).hasLineCount(1);
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(folder.resolve("f.txt")).hasContent("a");
    }

    @Test
    void aModeCannotHangCrashOrCommandThePrinter() throws IOException {
        DisplayMode stuck = modeWith("stuck", (text, start) -> new Row(start, start, true, List.of()));
        DisplayMode crashing = modeWith("crashing", (text, start) -> {
            throw new IllegalStateException("on purpose");
        });
        DisplayMode raw = modeWith(
                "raw",
                (text, start) -> new Row(start, text.length(), true, List.of(new Cell("\033E", 1, "normal", 0))));
        try (Subscription one = Product.PLATFORM.offer(DisplayMode.class, stuck);
                Subscription two = Product.PLATFORM.offer(DisplayMode.class, crashing);
                Subscription three = Product.PLATFORM.offer(DisplayMode.class, raw)) {
            assertThat(run("a\n", "set bd=stuck|lpr out").err()).contains("stuck makes no progress");
            assertThat(run("a\n", "set bd=crashing|lpr out").err()).contains("crashing (", "IllegalStateException");
            assertThat(folder.resolve("out")).doesNotExist();
            assertThat(print("a\n", "set bd=raw")).isEqualTo("?\n");
        }
    }

    @Test
    void anInterruptStopsItAndSendsNothing() throws IOException {
        CompletableFuture<Void> begun = new CompletableFuture<>();
        DisplayMode slow = modeWith("slow", (text, start) -> {
            if (start > 1000) {
                begun.complete(null);
                LockSupport.parkNanos(10_000_000);
            }
            return new Row(start, Lines.next(text, start), true, List.of());
        });
        try (Subscription offered = Product.PLATFORM.offer(DisplayMode.class, slow);
                Headless editor = Product.edit(folder, "a\n".repeat(50_000))) {
            editor.start(":set bd=slow|lpr out<CR>");
            begun.join();
            assertThat(editor.type("<C-C>").screen()).anyMatch(row -> row.contains("Interrupted"));
            assertThat(folder.resolve("out")).doesNotExist();
        }
    }
}
