package org.vireo.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.TestJar;

/** Whatever an installed bundle starts ends with it, though it closes nothing itself; and ^C gets the user out of it. */
class ScopeTest extends OwnPlatform {
    @ParameterizedTest
    @ValueSource(strings = {"stop", "uninstall"})
    void hooksKeysCommandsAndFunctionsEnd(String action) throws IOException {
        platform.install(TestJar.commanding("test.messy", "mess", """
                        Editor editor = call.editor();
                        Runnable note = () -> editor.get(Registers.class).set('N', Clip.characters(Text.of("+")));
                        call.get(Events.class).subscribe("Edit", event -> note.run());
                        call.get(Autocommands.class).add("Edit", "*", event -> note.run());
                        call.get(Buffers.class).onChange((buffer, change) -> note.run());
                        call.buffer().onChange(change -> note.run());
                        call.get(Keyboard.class).onTyped(keys -> note.run());
                        call.get(Keyboard.class).bind(java.util.Set.of(MapMode.COMMAND), "x", note);
                        call.get(Ex.class).onLine(line -> note.run());
                        call.get(Ex.class).define(ExCommand.of("own", ExCommand.Range.NONE, "", own -> note.run()));
                        editor.offer(ExFunction.class, new ExFunction("own", "", (in, text) -> "own"));
                        call.get(Screen.class).showStatus(() -> "messy status");
                        out.translateBy(text -> text.startsWith("Not") ? "translated" : text);
                        editor.onClose(() -> editor.get(Registers.class).set('c', Clip.characters(Text.of("closed"))));""").write(folder.resolve("m.jar")));
        try (Headless editor = platform.open(folder)) {
            assertThat(editor.type("iabc<Esc>:mess<CR>x").screen())
                    .startsWith("abc")
                    .endsWith("messy status");
            editor.type(":bundle " + action + " messy<CR>\"nyl").type("x\"np\"cp");
            assertThat(editor.screen().get(0)).isEqualTo("abcclosed");
            assertThat(editor.type(":own<CR>").messageLine()).startsWith("Not an editor command");
            assertThat(editor.type(":calc own(1)<CR>").messageLine())
                    .contains("own")
                    .doesNotStartWith("own");
        }
    }

    @Test
    void threadsAndProgramsEnd() throws Exception {
        platform.install(TestJar.running("test.busy", """
                        Runnable sleep = () -> { try { Thread.sleep(999_000); } catch (InterruptedException e) { } };
                        new Thread(sleep, "test-of-the-activator").start();
                        registry.add(ExCommand.class, ExCommand.of("busy", ExCommand.Range.NONE, "", call -> {
                            call.editor().scopeOf(sleep).startThread("test-of-the-scope", sleep);
                            call.get(Shell.class).start(java.util.List.of("sleep", "987"), Text.EMPTY, result -> { });
                        }));""").write(folder.resolve("b.jar")));
        try (Headless editor = platform.open(folder)) {
            editor.type(":busy<CR>");
            List<Thread> threads = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().startsWith("test-of-"))
                    .toList();
            ProcessHandle child = ProcessHandle.current()
                    .children()
                    .filter(process -> process.info().commandLine().orElse("").endsWith("sleep 987"))
                    .findFirst()
                    .orElseThrow();
            assertThat(threads).hasSize(2);
            editor.type(":bundle stop busy<CR>");
            for (Thread thread : threads) {
                thread.join();
            }
            assertThat(child.onExit().get().isAlive()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Thread.sleep(999_000);",
                "try { Thread.sleep(999_000); } catch (InterruptedException e) { Thread.currentThread().interrupt(); }",
                "while (true) { }",
                "while (true) { call.buffer().text().byteAt(0); Math.sin(Math.random()); }",
                "new java.util.concurrent.Semaphore(0).acquireUninterruptibly();"
            })
    void controlCFreesTheEditorFromACommand(String body) throws Exception {
        Assumptions.assumeTrue(
                body.contains("sleep") || Runtime.version().feature() < 20, "this Java cannot stop a thread");
        Path entered = folder.resolve("entered");
        platform.install(TestJar.commanding(
                        "test.stuck", "stuck", "new java.io.File(\"" + entered + "\").createNewFile();" + body)
                .write(folder.resolve("s.jar")));
        try (Headless editor = platform.open(folder, "f.txt")) {
            editor.type("ione<Esc>").start(":stuck<CR>");
            while (!Files.exists(entered)) {
                Thread.sleep(5);
            }
            assertThat(editor.type("<C-C>").messageLine()).startsWith("Interrupted");
            assertThat(editor.type("Atwo<Esc>:wq<CR>").outcome()).isEqualTo(new Platform.Outcome(0, "", ""));
        }
        assertThat(folder.resolve("f.txt")).hasContent("onetwo");
        assertThat(folder.resolve(".local/state/vireo/errors.log")).doesNotExist();
    }
}
