package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.PluginScope;
import org.vireo.api.text.Text;
import org.vireo.api.window.Area;
import org.vireo.api.window.Scratches;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Buffers that have no file. */
class ScratchTest {
    @TempDir
    Path folder;

    private final List<String> written = new CopyOnWriteArrayList<>();
    private final AtomicReference<PluginScope> plugin = new AtomicReference<>();

    private Headless open(Scratches.Side side) throws IOException {
        return Product.edit(folder, "file\n").with(editor -> {
            plugin.set(editor.scopeOf(this).open("tree", Set.of(), null));
            show(editor, side, "one\ntwo\n");
        });
    }

    private void show(Editor editor, Scratches.Side side, String text) {
        editor.get(Scratches.class)
                .open(
                        plugin.get(),
                        new Scratches.Request(
                                "notes",
                                Text.of(text),
                                side,
                                10,
                                buffer -> written.add(buffer.text().string())));
    }

    @ParameterizedTest
    @CsvSource({"HERE,0,0,80,23", "LEFT,0,0,10,22", "RIGHT,70,0,10,22", "ABOVE,0,0,80,10", "BELOW,0,12,80,10"})
    void itOpensWhereItIsAsked(Scratches.Side side, int left, int top, int width, int height) throws IOException {
        try (Headless screen = open(side)) {
            screen.with(editor -> assertThat(editor.get(Windows.class).current().area())
                    .isEqualTo(new Area(left, top, width, height)));
            assertThat(screen.screen().get(top).substring(left)).startsWith("one");
            assertThat(screen.grid().cursorRow()).isEqualTo(top);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x:q<CR>",
                "xxu:q<CR>",
                "xu<C-R>:qa<CR>",
                "x:e f.txt<CR>:q<CR>",
                "x:wqa<CR>",
                "x:w copy<CR>x:q<CR>",
                "ZZ"
            })
    void itNeverBarsQuitting(String keys) throws IOException {
        try (Headless screen = open(Scratches.Side.HERE)) {
            assertThat(screen.start(keys).outcome().status()).isZero();
            assertThat(written).isEmpty();
        }
    }

    @Test
    void writingCallsItsOwner() throws IOException {
        try (Headless screen = open(Scratches.Side.LEFT)) {
            screen.type("x:w<CR>:update<CR>xZZ");
            assertThat(written).containsExactly("ne\ntwo\n", "e\ntwo\n");
            assertThat(screen.screen()).startsWith("file");
        }
    }

    @Test
    void itsNameIsUsedAgainAndItGoesWithItsScope() throws IOException {
        try (Headless screen = open(Scratches.Side.LEFT)) {
            screen.type(":setlocal nomodifiable<CR><C-W>l").with(editor -> {
                show(editor, Scratches.Side.LEFT, "new\n");
                assertThat(editor.get(Windows.class).all()).hasSize(2);
            });
            assertThat(screen.screen().get(0)).startsWith("new");
            assertThat(screen.with(editor -> plugin.get().close()).screen()).startsWith("file");
            screen.with(editor -> assertThat(editor.get(Buffers.class).list()).hasSize(1));
        }
    }
}
