package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Permission;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Scheduler;
import org.vireo.api.shell.Job;
import org.vireo.api.shell.Jobs;
import org.vireo.api.text.Text;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Programs that run beside the editor. */
class JobTest {
    @TempDir
    Path folder;

    private static final class Log implements Job.Listener {
        final List<String> output = new ArrayList<>();
        final StringBuilder errors = new StringBuilder();
        int status = -1;

        @Override
        public void output(Text piece) {
            output.add(piece.string());
        }

        @Override
        public void errors(Text piece) {
            errors.append(piece.string());
        }

        @Override
        public void exited(int given) {
            status = given;
        }
    }

    private static Job start(Editor editor, String script, Job.Listener listener) {
        return editor.get(Jobs.class).start(Job.Request.of(List.of("sh", "-c", script)), listener);
    }

    private static void await(Editor editor, BooleanSupplier done) {
        assertThat(editor.get(Scheduler.class).runUntil(done, 50_000)).isTrue();
    }

    private static Log finish(String script, BiConsumer<Editor, Job> meanwhile) {
        return Product.PLATFORM.inEditor(editor -> {
            Log log = new Log();
            meanwhile.accept(editor, start(editor, script, log));
            await(editor, () -> log.status >= 0);
            return log;
        });
    }

    @Test
    void itsStreamsAndStatusArrive() {
        Log log = finish("cat; echo bad >&2; exit 3", (editor, job) -> {
            job.write(Text.of("one\n"));
            job.write(Text.of("two\n"));
            job.end();
            assertThatThrownBy(() -> job.write(Text.NEWLINE)).hasMessage("The input of sh has been closed");
        });
        assertThat(String.join("", log.output) + log.errors + log.status).isEqualTo("one\ntwo\nbad\n3");
    }

    @Test
    void noPieceSplitsACharacter() {
        String text = "a€😀é".repeat(20_000);
        Log log = finish("cat", (editor, job) -> {
            job.write(Text.of(text));
            job.end();
        });
        assertThat(log.output).hasSizeGreaterThan(1);
        assertThat(String.join("", log.output)).isEqualTo(text);
    }

    @Test
    void inputThatIsNeverReadIsBounded() {
        Log log = finish("exec sleep 100", (editor, job) -> {
            job.write(Text.of(new byte[17 << 20]));
            assertThatThrownBy(() -> job.write(Text.NEWLINE)).hasMessageContaining("16 MB of its input unread");
            job.kill();
        });
        assertThat(log.status).isEqualTo(137);
    }

    @Test
    void itHasTheDirectoryAndVariablesAskedFor() {
        Product.PLATFORM.inEditor(editor -> {
            Log log = new Log();
            Jobs jobs = editor.get(Jobs.class);
            jobs.start(new Job.Request(List.of("sh", "-c", "echo $PWD $WORD"), folder, Map.of("WORD", "a;b")), log);
            await(editor, () -> log.status >= 0);
            assertThat(log.output).containsExactly(folder + " a;b\n");
            assertThatThrownBy(() -> jobs.start(new Job.Request(List.of("sh"), folder.resolve("none"), Map.of()), log))
                    .hasMessageStartingWith("No such directory");
            assertThatThrownBy(() -> jobs.start(Job.Request.of(List.of("no-such-program")), log))
                    .hasMessageStartingWith("Cannot run \"no-such-program\"");
            return true;
        });
    }

    @Test
    void aFloodWaitsWhileThereIsAPromptAndKeysGetPastIt() throws IOException {
        AtomicLong bytes = new AtomicLong();
        try (Headless screen = Product.edit(folder, "\n")) {
            screen.with(editor -> start(editor, "exec yes", new Job.Listener() {
                @Override
                public void output(Text piece) {
                    bytes.addAndGet(piece.length());
                }
            }));
            assertThat(screen.await(rows -> bytes.get() > 1 << 20)
                            .type("iab<Esc>")
                            .screen())
                    .startsWith("ab");
            screen.type(":");
            long before = bytes.get();
            screen.type("set");
            assertThat(bytes).hasValue(before);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itDiesWithItsScopeOrTheEditor(boolean closed) {
        Log log = new Log();
        Product.PLATFORM.inEditor(editor -> {
            PluginScope plugin = editor.scopeOf(log).open("runner", Set.of(Permission.PROGRAMS), null);
            plugin.enter(() -> start(editor, "echo $$; exec sleep 100", log));
            await(editor, () -> !log.output.isEmpty());
            if (closed) {
                plugin.close();
                awaitDeath(log);
            }
            return true;
        });
        awaitDeath(log);
        assertThat(log.status).isEqualTo(-1);
    }

    private static void awaitDeath(Log log) {
        ProcessHandle.of(Long.parseLong(log.output.get(0).strip()))
                .ifPresent(
                        child -> child.onExit().orTimeout(50, TimeUnit.SECONDS).join());
    }

    @Test
    void anOrphanThatHoldsItsOutputOpenDoesNotHoldUpItsEnd() {
        Log log = finish("sleep 100 & echo $!; sleep 0.1", (editor, job) -> {});
        ProcessHandle.of(Long.parseLong(log.output.get(0).strip())).ifPresent(ProcessHandle::destroy);
        assertThat(log.status).isZero();
    }
}
