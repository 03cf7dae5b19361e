package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Style;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** What decorators add to a window, whatever feature they belong to. */
class DecoratorTest {
    /** Each line of the file has this many bytes. */
    private static final int LINE = 4;

    private static final int STEPS = 200;

    @TempDir
    Path folder;

    /** Folds lines 3 to 6, puts 2 rows of filler above line 8 and 30 above line 40, and tints line 2. */
    private static final class Sample implements Decorator {
        private final Span folded = new Span(2L * LINE, 6L * LINE);
        private boolean closed = true;

        @Override
        public String name() {
            return "sample";
        }

        @Override
        public List<Tint> tints(Window window, Span shown) {
            return List.of(new Tint(new Span(LINE, 2L * LINE), "status", true));
        }

        @Override
        public Optional<Fold> foldAt(Window window, long offset) {
            return closed && folded.contains(offset) ? Optional.of(new Fold(folded, "four")) : Optional.empty();
        }

        @Override
        public boolean refold(Window window, Span lines, Folding how) {
            closed = how == Folding.CLOSE || how == Folding.CLOSE_ALL;
            return true;
        }

        @Override
        public int fillerAbove(Window window, long lineStart) {
            return lineStart == 7L * LINE ? 2 : lineStart == 39L * LINE ? 30 : lineStart == 99L * LINE ? 3 : 0;
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            jjj          | 001 | 007
            7Gkk         | 001 | 002
            5Gk          | 001 | 002
            4H           | 001 | 007
            jjzoj        | 001 | 004
            /005<CR>     | 001 | 005
            3<C-E>       | 007 | 007
            5<C-E>       | --- | 008
            6<C-E>       | 008 | 008
            8Gzt3<C-Y>   | 007 | 008
            40Gzt23<C-Y> | 039 | 039
            <C-F>        | 023 | 023
            <C-D>        | 013 | 013
            """)
    void foldsAndFillerCountAsUsersExpect(String keys, String top, String atCursor) throws IOException {
        try (Headless editor = open(edited -> edited.offer(Decorator.class, new Sample()))) {
            editor.type(keys);
            assertThat(editor.screen().get(0)).startsWith(top);
            assertThat(editor.screen().get(editor.grid().cursorRow())).isEqualTo(atCursor);
        }
    }

    @Test
    void drawsTintsFoldsAndFillerWithLineNumbers() throws IOException {
        try (Headless editor = open(edited -> edited.offer(Decorator.class, new Sample()))) {
            editor.type(":set number<CR>");
            String filler = "    " + "-".repeat(76);
            assertThat(editor.screen())
                    .startsWith(
                            "  1 001", "  2 002", "  3 four " + "-".repeat(71), "  7 007", filler, filler, "  8 008");
            assertThat(List.of(4, 79))
                    .allMatch(column ->
                            editor.grid().style(column, 1).attributes().contains(Style.Attribute.BOLD));
            assertThat(editor.grid().style(4, 0)).isEqualTo(Style.PLAIN);
        }
    }

    @Test
    void findsTheOffsetUnderACellAndScrollsExactly() {
        List<Long> found = Product.PLATFORM.inEditor(editor -> {
            Window window = editor.get(Windows.class).current();
            window.buffer().insert(0, Text.of(numbers()));
            window.settings().set("number", true);
            editor.offer(Decorator.class, new Sample());
            Viewport view = window.viewport();
            List<Long> offsets = new ArrayList<>(List.of(
                    view.offsetAt(0, 1),
                    view.offsetAt(6, 1),
                    view.offsetAt(50, 1),
                    view.offsetAt(9, 2),
                    view.offsetAt(9, 4)));
            view.scrollTo(39L * LINE, 27);
            offsets.addAll(List.of(view.top(), (long) view.topFiller()));
            view.scrollTo(99L * LINE, 2);
            offsets.addAll(List.of(view.top(), (long) view.rows().size()));
            return offsets;
        });
        assertThat(found).containsExactly(4L, 6L, 7L, 8L, 28L, 156L, 27L, 396L, 2L);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theCursorsLineStaysOnViewWhateverIsTyped(long seed) throws IOException {
        Random random = new Random(seed);
        List<String> keys =
                Words.of("j k 9j 9k G gg H M L <C-E> <C-Y> 9<C-E> 9<C-Y> <C-D> <C-U> <C-F> <C-B> zt zz zb z+ z^ gj gk "
                        + "zf3j zfk zo zc zM zR zd 39G 40G :set<Space>so=5<CR> :set<Space>so=0<CR>");
        try (Headless editor = open(edited -> edited.offer(Decorator.class, new Sample()))) {
            editor.type(":set ruler<CR>");
            StringBuilder typed = new StringBuilder();
            for (int step = 0; step < STEPS; step++) {
                String next = keys.get(random.nextInt(keys.size()));
                typed.append(next);
                String last = editor.type(next).messageLine();
                assertThat(last).as("%s", typed).matches("(There is no fold here)? +\\d+,\\d .*");
                String line = "%03d".formatted(Integer.parseInt(last.replaceAll("\\D*(\\d+),.*", "$1")));
                assertThat(editor.screen().get(editor.grid().cursorRow()))
                        .as("%s", typed)
                        .matches(line + "|four .*|\\+-- .*");
            }
        }
    }

    @Test
    void oneThatCrashesIsNamedAndDropped() throws IOException {
        AtomicInteger calls = new AtomicInteger();
        Decorator broken = new Decorator() {
            @Override
            public String name() {
                return "wobbly";
            }

            @Override
            public int fillerAbove(Window window, long lineStart) {
                throw new IllegalStateException("call " + calls.incrementAndGet());
            }
        };
        try (Headless editor = open(edited -> edited.offer(Decorator.class, broken))) {
            assertThat(String.join("", editor.screen())).contains("wobbly");
            assertThat(editor.type("<Esc>x").screen()).startsWith("01", "002");
            assertThat(calls).hasValue(1);
        }
    }

    private Headless open(Consumer<Editor> setUp) throws IOException {
        Files.writeString(folder.resolve("a"), numbers());
        Subscription command = Product.PLATFORM.offer(
                ExCommand.class,
                ExCommand.of("decorate", ExCommand.Range.NONE, "Sets up.", call -> setUp.accept(call.editor())));
        try {
            return Product.PLATFORM.open(folder, "a").type(":decorate<CR>");
        } finally {
            command.close();
        }
    }

    private static String numbers() {
        return IntStream.rangeClosed(1, 99).mapToObj("%03d\n"::formatted).collect(Collectors.joining());
    }
}
