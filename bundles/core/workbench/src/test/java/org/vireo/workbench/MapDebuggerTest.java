package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.input.Keyboard;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Tracing, logging and drawing while maps run, and how long keys are waited for. */
class MapDebuggerTest {
    @TempDir
    Path folder;

    @Test
    void stepsThroughAMap() throws IOException {
        try (Headless vi = Product.edit(folder, "abcdefgh\n")) {
            vi.type(":map Q xxx<CR>:set maptrace=step<CR>Q");
            assertThat(vi.screen()).startsWith("abcdefgh").contains("Step (r runs, ^C stops): xxx");
            assertThat(vi.type(" ").screen()).startsWith("bcdefgh").contains("Step (r runs, ^C stops): xx");
            assertThat(vi.type("<C-C>").screen()).startsWith("bcdefgh").noneMatch(row -> row.startsWith("Step"));
            assertThat(vi.type("Qr").screen()).startsWith("efgh").noneMatch(row -> row.startsWith("Run"));
            assertThat(vi.type(":set maptrace?<CR>").messageLine()).contains("maptrace=run");
        }
    }

    @Test
    void aBreakpointStartsStepping() throws IOException {
        try (Headless vi = Product.edit(folder, "abcdefgh\n")) {
            vi.type(":map Q xK<CR>:map K $x<CR>:break K<CR>:set mt=r<CR>");
            assertThat(vi.type(":map K<CR>").messageLine()).contains("(break)");
            assertThat(vi.type("Q").screen()).startsWith("bcdefgh").contains("Step (r runs, ^C stops): $x");
            assertThat(vi.type("r:unbreak K<CR>0Q").screen()).startsWith("cdef");
            assertThat(vi.type(":break! K<CR>").messageLine()).contains("No such map: K");
        }
    }

    @Test
    void logsMapsKeysAndTheExThatTheyRun() throws IOException {
        try (Headless vi = Product.edit(folder, "one\ntwo\nthree\nfour\n")) {
            vi.type(
                    ":alias zap delete<CR>:map Q :zap<lt>CR><CR>:map K x<CR>:set maplog=append<CR>K:set maptrace=run<CR>Q");
            assertThat(vi.type(":(\"Eml)sp<CR>").screen())
                    .startsWith("map Q :zap<CR>", "    :zap<CR>", "    zap<CR>")
                    .contains(":zap")
                    .anyMatch(row -> row.startsWith(":delete"));
            assertThat(vi.type("<C-W>j:set maplog=reset<CR>K").screen()).startsWith("map K x", "    x", "~");
            assertThat(vi.type(":set maplog?<CR>").messageLine()).contains("maplog=append");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        animation=1            | 7 6 5 4 3 2 1
        animation=3            | 5 2
        nooptimize             | 8 7 6 5 4 3 2 1
        nooptimize lazyredraw  | ''
        """)
    void drawsWhileAMapLoops(String settings, String frames) throws IOException {
        List<String> drawn = new CopyOnWriteArrayList<>();
        ExCommand watch =
                ExCommand.of("watchframes", ExCommand.Range.NONE, "Notes frames.", call -> watch(call.editor(), drawn));
        Subscription offered = Product.PLATFORM.offer(ExCommand.class, watch);
        try (Headless vi = Product.edit(folder, "x\n".repeat(8))) {
            vi.type(":map K jkddK<CR>:set " + settings + "<CR>:watchframes<CR>K");
            assertThat(String.join(" ", drawn.stream().distinct().toList())).isEqualTo(frames);
        } finally {
            offered.close();
        }
    }

    /** Notes how many lines there are in each frame that is drawn while keys are being replayed. */
    private static void watch(Editor editor, List<String> drawn) {
        editor.get(Screen.class).afterDrawing(() -> {
            if (editor.get(Keyboard.class).isReplaying()) {
                drawn.add(String.valueOf(
                        editor.get(Windows.class).current().buffer().text().lineCount()));
            }
            watch(editor, drawn);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"escapetime=1 usertime=0", "keytime=0 ttimeoutlen=10", "notimeout ttimeout ttimeoutlen=0"})
    void givesUpOnAMapThatStartsWithEscape(String settings) throws IOException {
        try (Headless vi = Product.edit(folder, "one\n")) {
            // This returns only once the Esc has been taken for itself.
            vi.type(":inoremap <lt>Esc>x mapped<CR>:set " + settings + "<CR>A!<Esc>");
            assertThat(vi.type("x").screen()).startsWith("one");
        }
    }

    @Test
    void matchtimeIsHowLongTheCursorVisitsTheBracket() throws IOException {
        try (Headless vi = Product.edit(folder, "\n")) {
            assertThat(vi.type(":set showmatch matchtime=9999<CR>i(ab)").grid().cursorColumn())
                    .isZero();
            assertThat(vi.type("c").grid().cursorColumn()).isEqualTo(5);
        }
    }
}
