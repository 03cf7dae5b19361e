package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Scheduler;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.Binding;
import org.vireo.api.input.Bindings;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** When timers run, and when they do not. */
class SchedulerTest {
    @TempDir
    Path folder;

    private final List<String> ran = new CopyOnWriteArrayList<>();

    private Headless soon(Headless screen) {
        return screen.with(editor -> editor.get(Scheduler.class).soon(() -> ran.add("work")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "l",
                "ix",
                "v",
                ":pers easy<CR>ab",
                ":pers brief<CR>",
                ":pers aedit<CR>",
                ":pers tvx<CR>",
                ":pers emax<CR>",
                ":map q <lt>Nop><CR>q"
            })
    void workRunsAtRest(String keys) throws IOException {
        try (Headless screen = Product.edit(folder, "one two\n")) {
            soon(screen.type(keys));
            assertThat(ran).containsExactly("work");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "\"", "\"a", "d", "di", "g", "f", ":", "/o", "i<C-O>", "i<C-R>", ":set all<CR>"})
    void workWaitsForAHalfTypedCommand(String keys) throws IOException {
        try (Headless screen = Product.edit(folder, "one two\n")) {
            soon(screen.type(keys));
            assertThat(ran).isEmpty();
            screen.type("<Esc>").type("<Esc>");
            assertThat(ran).containsExactly("work");
        }
    }

    @Test
    void workWaitsForTheRestOfAMap() throws IOException {
        AtomicReference<Editor> running = new AtomicReference<>();
        CompletableFuture<Boolean> asked = new CompletableFuture<>();
        try (Headless screen = Product.edit(folder, "\n")) {
            screen.type(":set notimeout<CR>").with(running::set);
            Editor editor = running.get();
            screen.with(unused -> editor.get(Keyboard.class).bind(Set.of(MapMode.COMMAND), "qq", () -> ran.add("map")));
            screen.start("q");
            editor.post(() -> {
                editor.get(Scheduler.class).soon(() -> ran.add("work"));
                editor.get(Screen.class).afterDrawing(() -> asked.complete(true));
            });
            asked.join();
            screen.type("q");
            assertThat(ran).containsExactly("map", "work");
        }
    }

    @Test
    void timersRunInOrderUnlessClosed() throws IOException {
        try (Headless screen = Product.edit(folder, "\n")) {
            screen.with(editor -> {
                Scheduler scheduler = editor.get(Scheduler.class);
                scheduler.after(Long.MAX_VALUE, () -> ran.add("never"));
                scheduler.soon(() -> ran.add("first"));
                scheduler.soon(() -> ran.add("closed")).close();
                scheduler.soon(() -> ran.add("second"));
                scheduler.after(20, () -> editor.get(Messages.class).info("later"));
            });
            screen.await(rows -> rows.get(23).startsWith("later"));
            assertThat(ran).containsExactly("first", "second");
        }
    }

    @Test
    void keysGetPastWorkThatNeverLetsUp() throws IOException {
        try (Headless screen = Product.edit(folder, "\n")) {
            screen.with(editor -> again(editor.get(Scheduler.class)));
            assertThat(screen.type("ia").type("b").screen()).startsWith("ab");
        }
    }

    private static void again(Scheduler scheduler) {
        scheduler.soon(() -> again(scheduler));
    }

    @Test
    void aTimerThatKeepsFailingIsStoppedAndNamed() throws IOException {
        try (Headless screen = Product.edit(folder, "\n")) {
            screen.with(editor -> {
                Runnable failing = () -> {
                    ran.add("try");
                    throw new EditorException("no luck");
                };
                editor.scopeOf(failing)
                        .open("clock", Set.of(), null)
                        .enter(() -> editor.get(Scheduler.class).every(1, failing));
            });
            screen.await(rows -> String.join("", rows).contains("A timer of clock was stopped: no luck"));
            assertThat(ran).hasSize(3);
        }
    }

    @Test
    void interruptStopsATimerThatNeverReturnsAndLeavesInsertModeAlone() throws IOException {
        CompletableFuture<Boolean> spinning = new CompletableFuture<>();
        try (Headless screen = Product.edit(folder, "\n")) {
            screen.with(editor -> editor.get(Bindings.class)
                    .add(new Binding(
                            Set.of(MapMode.INPUT),
                            "!",
                            new Binding.Run(
                                    prefix -> editor.get(Scheduler.class).every(0, () -> {
                                        while (spinning.complete(true) || spinning.isDone()) {
                                            editor.cancellation().check();
                                        }
                                    }),
                                    false),
                            null,
                            "")));
            screen.start("ia!");
            spinning.join();
            assertThat(screen.type("<C-C>").messageLine()).contains("was stopped");
            assertThat(screen.type("b").screen()).startsWith("ab");
        }
    }

    @Test
    void aChangeAtRestIsAnUndoStepOfItsOwnButPartOfAnInsert() throws IOException {
        Consumer<Editor> stamp = editor -> editor.get(Scheduler.class)
                .soon(() -> editor.get(Windows.class).current().buffer().insert(0, Text.of("#\n")));
        try (Headless screen = Product.edit(folder, "abc\n")) {
            assertThat(screen.type("x").with(stamp).type("xu").screen()).startsWith("#", "bc");
            assertThat(screen.type("u").screen()).startsWith("bc", "~");
            assertThat(screen.type("A1").with(stamp).type("2<Esc>").screen()).startsWith("#", "bc12");
            assertThat(screen.type("u").screen()).startsWith("bc", "~");
        }
    }

    @Test
    void aCommandCanWaitForWorkWithNoScreen() {
        Product.PLATFORM.inEditor(editor -> {
            Scheduler scheduler = editor.get(Scheduler.class);
            scheduler.after(5, () -> ran.add("work"));
            assertThat(scheduler.runUntil(() -> !ran.isEmpty(), Long.MAX_VALUE)).isTrue();
            assertThat(scheduler.runUntil(ran::isEmpty, 5)).isFalse();
            return true;
        });
    }

    @Test
    void aReaderCanRestWithinACommand() throws IOException {
        try (Headless screen = Product.edit(folder, "\n")) {
            screen.with(editor -> {
                Keyboard keyboard = editor.get(Keyboard.class);
                keyboard.bind(
                        Set.of(MapMode.COMMAND),
                        "Q",
                        () -> ran.add(
                                KeyNames.format(editor.get(Scheduler.class).restDuring(keyboard::nextUnmapped))));
            });
            soon(screen.type("Q")).type("z");
            assertThat(ran).containsExactly("work", "z");
        }
    }

    @Test
    void sleepingLetsWorkRunWhereThereIsNoScreen() {
        assertThat(Product.PLATFORM.<Boolean>inEditor(editor -> {
                    AtomicBoolean ran = new AtomicBoolean();
                    editor.get(Scheduler.class).soon(() -> ran.set(true));
                    editor.get(Ex.class).run("sleep 20m");
                    return ran.get();
                }))
                .isTrue();
    }
}
