package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Contrast;
import org.vireo.testkit.product.Product;

/** How long keys are waited for. */
class WaitingTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Contrast.furnishBarely(folder);
    }

    private String run(String script) {
        return Product.printed(folder, script);
    }

    /**
     * A map that is never finished gives its first key up. If the other option were obeyed, the test would time out.
     */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        usertime=1 keytime=9999 │ xy    │ x
        keytime=1 usertime=0    │ <Esc>y │ <Esc>
        """)
    void aMapIsWaitedForOnlySoLong(String settings, String map, String start) {
        Product.PLATFORM.inEditor(editor -> {
            editor.get(Ex.class).run("set " + settings + "\nmap " + map + " z");
            editor.get(Screen.class).open(new Recorder(new ArrayList<>()));
            Keyboard keyboard = editor.get(Keyboard.class);
            keyboard.typeAhead(KeyNames.parse(start));
            assertThat(KeyNames.format(keyboard.next(MapMode.COMMAND))).isEqualTo(start);
            editor.get(Screen.class).close();
            return true;
        });
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        notimeout           │ x
        usertime=0          │ x
        timeoutlen=99900    │ x
        keytime=999         │ <Esc>
        escapetime=999      │ <Esc>
        ttimeoutlen=60000   │ <Esc>
        """)
    void aLongWaitOutlastsShortOnes(String setting, String start) {
        try (Headless editor = Product.PLATFORM.open(folder, "-u", "NONE", "-n", "f.txt")) {
            editor.type(":map " + start.replace("<", "<lt>") + "q dd<CR>:set ut=1 kt=1 " + setting + "<CR>");
            editor.start(start);
            waitInAnotherEditor();
            assertThat(editor.type("q").screen()).startsWith("Birch aab");
        }
    }

    @Test
    void matchtimeOutlastsShortWaits() {
        try (Headless editor = Product.PLATFORM.open(folder, "-u", "NONE", "-n")) {
            editor.type(":set showmatch matchtime=9999<CR>i(ab)");
            waitInAnotherEditor();
            assertThat(editor.grid().cursorColumn()).isZero();
        }
    }

    /** Returns once another editor has twice given up on a map, which takes longer than any wait that is ignored. */
    private void waitInAnotherEditor() {
        try (Headless clock = Product.PLATFORM.open(folder, "-u", "NONE", "-n")) {
            clock.type(":map lq z<CR>:set usertime=4<CR>").type("l").type("l");
        }
    }

    private record Recorder(List<String> calls) implements UserInterface.Device {
        @Override
        public int columns() {
            return 80;
        }

        @Override
        public int rows() {
            return 24;
        }

        @Override
        public void draw(Grid grid) {
            calls.add("draw");
        }

        @Override
        public void bell() {
            calls.add("bell");
        }

        @Override
        public void flash() {
            calls.add("flash");
        }

        @Override
        public void close() {}
    }
}
