package org.vireo.vi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.edit.Extent;
import org.vireo.api.edit.KeyOperator;
import org.vireo.api.edit.TextObject;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.Keyboard;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Operators and text objects that extensions offer. */
class OfferedKeysTest {
    @TempDir
    Path folder;

    /** Brackets its extent, and adds the first letter of its shape, and any count or register. */
    private static void bracket(Editor editor, KeyOperator.Use use) {
        String tail = use.extent().shape().name().substring(0, 1)
                + (use.count() > 0 ? use.count() : "")
                + (use.register() == '"' ? "" : use.register());
        wrap(editor, use, "[", "]" + tail);
    }

    private static void wrap(Editor editor, KeyOperator.Use use, String before, String after) {
        Buffer buffer = editor.get(Windows.class).current().buffer();
        Span span = use.extent().span();
        buffer.insert(span.to() - (use.extent().shape() == Shape.LINES && !span.isEmpty() ? 1 : 0), Text.of(after));
        buffer.insert(span.from(), Text.of(before));
    }

    /** It asks for no key on a z. */
    private static void surround(Editor editor, KeyOperator.Use use) {
        if (editor.get(Windows.class)
                        .current()
                        .buffer()
                        .text()
                        .byteAt(use.extent().span().from())
                != 'z') {
            String key = Character.toString(editor.get(Keyboard.class).nextUnmapped());
            wrap(editor, use, key, key);
        }
    }

    private static void offer(Editor editor) {
        editor.get(Ex.class).run("set mapleader=, notimeout");
        for (String keys : List.of("gS", "<Leader>x", "sa")) {
            editor.offer(KeyOperator.class, new KeyOperator(keys, "", OfferedKeysTest::bracket));
        }
        editor.offer(KeyOperator.class, new KeyOperator("ys", "", OfferedKeysTest::surround));
        editor.offer(KeyOperator.class, new KeyOperator("ds", "", false, OfferedKeysTest::surround));
        editor.offer(
                TextObject.class,
                new TextObject(
                        "ie",
                        "",
                        (buffer, at, count) ->
                                Optional.of(new Extent(new Span(0, buffer.text().length()), Shape.LINES))));
        editor.offer(
                TextObject.class,
                new TextObject(
                        "in",
                        "",
                        (buffer, at, count) ->
                                Optional.of(new Extent(new Span(at, at + 2 * count), Shape.CHARACTERS))));
        editor.offer(TextObject.class, new TextObject("iw", "", (buffer, at, count) -> Optional.empty()));
    }

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
            aa bb cc  │ gSe                  │ [aa]C bb cc
            aa bb cc  │ ,xe                  │ [aa]C bb cc
            aa bb cc  │ sae                  │ [aa]C bb cc
            aa bb cc  │ "q2gSe               │ [aa bb]C2q cc
            aa bb cc  │ wgSaw                │ aa [bb ]Ccc
            aa bb cc  │ gS/c<CR>             │ [aa bb ]Ccc
            aa bb cc  │ gSve                 │ [a]Ca bb cc
            aa¶bb     │ gSVe                 │ [aa]L¶bb
            aa¶bb     │ gS<C-V>j             │ [aa¶b]Bb
            aa¶bb     │ gSS                  │ [aa]L¶bb
            aa¶bb     │ 2gSgS                │ [aa¶bb]L2
            aa¶bb     │ ,xxj,x,x             │ [aa]L¶[bb]L
            aa¶bb     │ gS<Esc>gSkx          │ a¶bb
            aa¶bb cc  │ gSej02.              │ [aa]C¶[bb cc]C2
            aa¶bb     │ gSej0.u              │ [aa]C¶bb
            aaa¶bbb   │ vlgSj0.              │ [aa]Ca¶[bb]Cb
            aa¶bb     │ Vj3,x                │ [aa¶bb]L3
            aa¶bb     │ :%normal gSe<CR>     │ [aa]C¶[bb]C
            aa¶bb     │ qagSej0q@a           │ [aa]C¶[bb]C
            aa¶bb     │ yse*j0.              │ *aa*¶*bb*
            aa¶bb     │ yss*                 │ *aa*¶bb
            aa¶zz     │ ysexj0.              │ xaax¶zz
            aa¶bb     │ ds*j0.               │ **aa¶**bb
            aa bb     │ yyPdw                │ bb¶aa bb
            aa bb     │ vdsx<Esc>            │ x bb
            aa        │ :ono w e<CR>:nn Q dw<CR>A b<Esc>0Q │ b
            aa¶bb     │ gSie                 │ [aa¶bb]L
            abcdefgh  │ din2.                │ gh
            abcdefgh  │ lv2ind               │ afgh
            abc       │ d9in                 │ ``
            ab¶cd     │ dVin                 │ cd
            aa bb     │ diw                  │ aa bb
            aa bb     │ daw                  │ bb
            """)
    void edits(String before, String keys, String after) throws IOException {
        try (Headless screen = Product.edit(folder, before.replace('¶', '\n') + "\n")) {
            screen.with(OfferedKeysTest::offer).type(keys).type("<Esc>:w<CR>");
            assertThat(Product.read(folder.resolve("f.txt")).stripTrailing().replace('\n', '¶'))
                    .isEqualTo(after);
        }
    }

    @Test
    void aBuiltInCommandThatWasWaitedOutIsRepeatedAsItself() throws IOException {
        try (Headless screen = Product.edit(folder, "x\ny\n")) {
            screen.with(OfferedKeysTest::offer)
                    .type(":set timeout ut=1<CR>s")
                    .await(rows -> rows.get(23).contains("INSERT"));
            assertThat(screen.type("aw<Esc>j0.").screen()).startsWith("aw", "aw");
        }
    }
}
