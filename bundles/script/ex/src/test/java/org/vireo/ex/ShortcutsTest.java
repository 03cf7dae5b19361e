package org.vireo.ex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** What is remembered or left out for speed must not change what happens. */
class ShortcutsTest {
    @TempDir
    Path folder;

    @Test
    void blocksWithinALoopAreTakenAfreshInEachRound() {
        assertThat(printed("""
                let i = 0
                while i < 3
                do {
                  if i == 1
                  then {
                    echo one
                  }
                  else {
                    calc i
                  }
                  let i += 1
                }
                """)).containsExactly("0", "one", "2");
    }

    @Test
    void aVariableThatHoldsANumberIsStillAString() {
        assertThat(printed("let a = 6 * 7\nset a?\ncalc a[,1] ; strlen(a)\nlet b = a ; \"x\"\ncalc b + 1\n"))
                .containsExactly("a=42", "42", "42x+1");
    }

    @Test
    void aResultOfNineteenDigitsIsNoLongerANumber() {
        assertThat(printed("let a = 999999999999999999 + 1\ncalc a + 1\ncalc isnumber(a)\n"))
                .containsExactly("1000000000000000000+1", "False");
    }

    @Test
    void aRememberedLineFollowsTheCurrentBuffer() {
        assertThat(printed("let ts = 3\ncalc ts\nnew\nlet ts = 5\ncalc ts\nclose\ncalc ts\n"))
                .containsExactly("3", "5", "3");
    }

    @Test
    void anAutocommandThatIsDefinedLateHearsOfAssignments() {
        assertThat(printed("let a = 1\nau OptChanged a calc a\nlet a = 2\nlet b = 3\n"))
                .containsExactly("2");
    }

    @Test
    void aListenerHearsOnlyOfItsSubjects() {
        List<String> heard = Product.PLATFORM.inEditor(editor -> {
            List<String> subjects = new ArrayList<>();
            Subscription hook = editor.get(Events.class)
                    .subscribe("OptChanged", Set.of("b", "tabstop"), event -> subjects.add(event.subject()));
            editor.get(Ex.class).run("let a = 1\nlet b = 2\nset ts=3 sw=3");
            hook.close();
            editor.get(Ex.class).run("let b = 3");
            return subjects;
        });
        assertThat(heard).containsExactly("b", "tabstop");
    }

    @Test
    void aBoundedLayoutRunsOnTheEditorsThreadAndIsDroppedIfItCrashes() throws IOException {
        Collection<String> threads = new ConcurrentLinkedQueue<>();
        try (Subscription offered = Product.PLATFORM.offer(DisplayMode.class, new Brittle(threads));
                Headless editor = Product.edit(folder, "text\n")) {
            editor.type(":display brittle<CR>");
            threads.clear();
            assertThat(editor.type("ia").screen().get(0)).isEqualTo("atext");
            assertThat(threads).containsOnly("vireo-editor");
            assertThat(editor.type("!").screen()).startsWith("a!text").anyMatch(row -> row.contains("brittle"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 80})
    void skimmingALongLineFindsTheRowsAndColumnsThatWalkingDoes(int width) {
        Random random = new Random(width);
        StringBuilder line = new StringBuilder();
        for (String odd : List.of("\u0301", "\t", "\u4e00", "\u007f", "\u0001", "\u0301", "\n")) {
            line.append("x".repeat(random.nextInt(80_000))).append(odd);
        }
        Text text = Text.of(line.toString());
        Product.PLATFORM.inEditor(editor -> {
            Settings settings = editor.get(Windows.class).current().settings();
            Function<Boolean, Layout> fresh =
                    wraps -> new Page(editor, settings, "", width, wraps, () -> 0, () -> 0).plainLayout();
            Layout walked = fresh.apply(true);
            for (Row row = walked.row(text, 0); !row.endsLine(); row = walked.row(text, row.next())) {
                if (random.nextInt(8000) < width) {
                    assertThat(fresh.apply(true).rowStart(text, row.next() - 1)).isEqualTo(row.start());
                    assertThat(fresh.apply(true).rowStart(text, row.next())).isEqualTo(row.next());
                    assertThat(fresh.apply(false).column(text, row.next()))
                            .isEqualTo(new Columns(settings.stops("tabstop")).of(text, row.next()));
                }
            }
            return true;
        });
    }

    private List<String> printed(String script) {
        Platform.Outcome outcome = Product.batch(folder, script + "qall!\n");
        assertThat(outcome.err()).isEmpty();
        return outcome.out().lines().toList();
    }

    /** Crashes once the text has a {@code !}. */
    private record Brittle(Collection<String> threads) implements DisplayMode {
        @Override
        public String name() {
            return "brittle";
        }

        @Override
        public String help() {
            return "For a test.";
        }

        @Override
        public Layout layout(Page page) {
            Layout plain = page.plainLayout();
            return new Layout() {
                @Override
                public Row row(Text text, long start) {
                    threads.add(Thread.currentThread().getName());
                    if (text.string().contains("!")) {
                        throw new IllegalStateException("broken");
                    }
                    return plain.row(text, start);
                }

                @Override
                public long rowStart(Text text, long place) {
                    return plain.rowStart(text, place);
                }

                @Override
                public boolean isBounded() {
                    return true;
                }
            };
        }
    }
}
