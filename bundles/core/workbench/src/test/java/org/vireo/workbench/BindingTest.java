package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.input.Binding;
import org.vireo.api.input.Bindings;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Keys that run an extension's code. */
class BindingTest {
    @TempDir
    Path folder;

    private final List<String> heard = new CopyOnWriteArrayList<>();

    private static Subscription bind(Editor editor, String keys, Binding.Effect effect) {
        return editor.get(Bindings.class)
                .add(new Binding(Set.of(MapMode.COMMAND, MapMode.INPUT), keys, effect, null, "does a thing"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
            Qk               │ 0"k
            12"aQk           │ 12ak
            2"a3Qk           │ 6ak
            3Qk.             │ 3"k 3"k
            3Qk5..           │ 3"k 5"k 5"k
            Qkx.             │ 0"k
            qa2Qkq@a         │ 2"k 2"k
            :normal 4Qk<CR>. │ 4"k 4"k
            """)
    void aBindingHearsOfItsPrefixAndIsRepeatedWithTheKeysThatItRead(String keys, String expected) throws IOException {
        try (Headless screen = Product.edit(folder, "abcdef\n")) {
            screen.with(editor -> bind(
                    editor,
                    "Q",
                    new Binding.Run(
                            prefix -> heard.add("" + prefix.count() + prefix.register()
                                    + (char) editor.get(Keyboard.class).nextUnmapped()),
                            true)));
            screen.type(keys);
            assertThat(String.join(" ", heard)).isEqualTo(expected);
        }
    }

    @Test
    void oneThatDoesNotRepeatLeavesDotAlone() throws IOException {
        try (Headless screen = Product.edit(folder, "abcdef\n")) {
            screen.with(editor -> bind(editor, "Q", new Binding.Run(prefix -> heard.add("run"), false)));
            assertThat(screen.type("xQ.").screen()).startsWith("cdef");
            assertThat(heard).containsExactly("run");
        }
    }

    @Test
    void workedOutKeysAreTypedUnmapped() throws IOException {
        try (Headless screen = Product.edit(folder, "abcdef\n")) {
            screen.with(editor -> {
                bind(editor, "(", new Binding.Expand(prefix -> KeyNames.parse("()<Left>")));
                bind(editor, "Q", new Binding.Expand(prefix -> prefix.count() == 0 ? "" : "x"));
            });
            assertThat(screen.type("Q2Qi(z<Esc>").screen()).startsWith("(z)cdef");
        }
    }

    @Test
    void oneForABufferAppliesOnlyThereAndIsListedWithItsHelp() throws IOException {
        try (Headless screen = Product.edit(folder, "abc\n")) {
            screen.with(editor -> editor.get(Bindings.class)
                    .add(new Binding(
                            Set.of(MapMode.COMMAND),
                            "x",
                            new Binding.Run(prefix -> heard.add("run"), false),
                            editor.get(Windows.class).current().buffer(),
                            "opens it")));
            assertThat(screen.type("x:map x<CR>").messageLine()).contains("@(opens it)");
            assertThat(screen.type(":enew<CR>iab<Esc>x").screen()).startsWith("a");
            assertThat(heard).containsExactly("run");
        }
    }
}
