package org.vireo.acceptance.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Editor;
import org.vireo.api.display.Cell;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/**
 * Every display mode shows the first screen of a 100 MB text without reading it all, or gives way to {@code normal}.
 */
class LargeDisplayTest {
    private static final long LENGTH = 100L << 20;
    private static final long MOST_READ = 1 << 20;
    private static final int ROWS = 40;
    private static final String LINE = "int wren, heron; /* <b>a</b> */\n";

    @TempDir
    static Path folder;

    private static Platform platform;

    @BeforeAll
    static void boot() throws IOException {
        platform = new Platform(Product.HOME, folder, Map.of()).install(Product.EXAMPLE);
    }

    @AfterAll
    static void stop() {
        platform.close();
    }

    @ParameterizedTest
    @CsvSource({"normal,", "syntax,c", "syntax,html", "syntax,markdown", "hex,", "csv,"})
    void aModeReadsLittleMoreThanItShows(String mode, String argument) {
        for (boolean wraps : new boolean[] {true, false}) {
            Repeated text = new Repeated(0, LENGTH, new AtomicLong());
            List<String> rows =
                    platform.inEditor(editor -> firstScreen(editor, mode, Objects.toString(argument, ""), wraps, text));
            assertThat(rows).hasSize(ROWS);
            assertThat(rows.get(0)).contains("int wren");
            assertThat(text.read().get()).isBetween(1L, MOST_READ);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "man", "tex", "markdown", "overstrike"})
    void aFormattingModeRefusesBeforeItReads(String mode) {
        Repeated text = new Repeated(0, LENGTH, new AtomicLong());
        assertThatThrownBy(() -> platform.inEditor(editor -> firstScreen(editor, mode, "", true, text)))
                .hasMessageContaining("too large to format");
        assertThat(text.read().get()).isLessThan(MOST_READ);
    }

    @ParameterizedTest
    @CsvSource({"html,big.html", "man,big.man", "tex,big.tex", "markdown,big.txt"})
    void theWindowThenShowsPlainTextAndSaysWhy(String mode, String name) throws IOException {
        Files.writeString(folder.resolve(name), LINE.repeat((5 << 20) / LINE.length()));
        try (Headless editor = platform.open(folder, "-n", name)) {
            if (name.endsWith(".txt")) {
                editor.type(":display " + mode + "<CR>");
            }
            assertThat(editor.screen().get(0)).isEqualTo(LINE.strip());
            assertThat(editor.messageLine()).startsWith(mode + ": Text of over 4 MB is too large to format");
            assertThat(editor.type(":").type("set display?<CR>").messageLine()).startsWith("display=normal");
        }
    }

    @Test
    void noModeIsLeftOut() {
        assertThat(platform.extensions().all(DisplayMode.class))
                .map(DisplayMode::name)
                .containsExactlyInAnyOrder(
                        "normal", "syntax", "hex", "csv", "html", "man", "tex", "markdown", "overstrike");
    }

    /** Asks a layout what a window asks of it. */
    private static List<String> firstScreen(Editor editor, String mode, String argument, boolean wraps, Text text) {
        Page page =
                new Page(editor, editor.get(Windows.class).current().settings(), argument, 80, wraps, () -> 0, () -> 0);
        Layout layout =
                editor.extensions().find(DisplayMode.class, mode).orElseThrow().layout(page);
        List<String> rows = new ArrayList<>();
        for (long place = layout.rowStart(text, layout.placeOf(text, 0));
                rows.size() < ROWS && place < layout.end(text); ) {
            Row row = layout.row(text, place);
            rows.add(row.cells().stream().map(Cell::glyph).collect(Collectors.joining()));
            place = row.next();
        }
        return rows;
    }

    /**
     * A part of one line over and over, which counts each look at a byte. Line numbers count as a look at all before.
     */
    private record Repeated(long start, long length, AtomicLong read) implements Text {
        @Override
        public int byteAt(long offset) {
            read.incrementAndGet();
            return offset < 0 || offset >= length ? '\n' : LINE.charAt((int) ((start + offset) % LINE.length()));
        }

        @Override
        public Text slice(long from, long to) {
            return new Repeated(start + from, to - from, read);
        }

        @Override
        public <E extends Exception> void forEachRun(RunVisitor<E> visitor) throws E {
            for (long at = 0; at < length; at++) {
                visitor.visit(new byte[] {(byte) byteAt(at)}, 0, 1);
            }
        }

        @Override
        public long lineStart(long offset) {
            long at = Math.min(offset, length);
            while (byteAt(at - 1) != '\n') {
                at--;
            }
            return at;
        }

        @Override
        public long lineEnd(long offset) {
            long at = Math.min(offset, length);
            while (byteAt(at) != '\n') {
                at++;
            }
            return at;
        }

        @Override
        public long lineCount() {
            return lineOf(length) - 1;
        }

        @Override
        public long lineOf(long offset) {
            read.addAndGet(offset);
            return (start % LINE.length() + offset) / LINE.length() + 1;
        }

        @Override
        public long startOfLine(long line) {
            long offset = Math.max(0, Math.min(length, (line - 1) * LINE.length() - start % LINE.length()));
            read.addAndGet(offset);
            return offset;
        }
    }
}
