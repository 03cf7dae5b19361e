package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.SavedState;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Bindings, saved maps, and the events that keys cause. */
class MapsTest {
    @TempDir
    Path folder;

    private final List<Subscription> offered = new ArrayList<>();
    private final List<String> seen = new CopyOnWriteArrayList<>();
    private final List<Subscription> bindings = new ArrayList<>();

    @AfterEach
    void withdraw() {
        offered.forEach(Subscription::close);
    }

    @Test
    void anActionRunsInEveryModeWithoutLeavingIt() throws IOException {
        try (Headless vi = binding(
                "one two\n",
                editor -> seen.add(window(editor).settings().string("inputmode") + " "
                        + window(editor).selection().isPresent()))) {
            vi.type("<F5>vl<F5>dd<F5>wia<F5>b<Esc>Rc<F5><Esc>:s/t<F5>w/T/<CR>");
            assertThat(seen)
                    .containsExactly(
                            "command false",
                            "command true",
                            "command false",
                            "input false",
                            "replace false",
                            "command false");
            assertThat(vi.screen().get(0)).isEqualTo("acTo");
        }
    }

    @Test
    void anActionThatMovesIsAnOperatorsMotionAndDotRepeatsIt() throws IOException {
        try (Headless vi = binding(
                "abcdefg\n", editor -> window(editor).moveTo(window(editor).cursor() + 2))) {
            assertThat(vi.type("d<F5>.").screen().get(0)).isEqualTo("efg");
        }
    }

    @Test
    void typingGoesOnWhereAnActionLeftTheText() throws IOException {
        try (Headless vi = binding("one\ntwo\n", editor -> {
            Buffer buffer = window(editor).buffer();
            buffer.replace(0, buffer.text().length(), Text.of("()\n"));
            window(editor).moveTo(1);
        })) {
            assertThat(vi.type("jAmore<F5>x<Esc>").screen()).startsWith("(x)", "~");
        }
    }

    @Test
    void aFailingActionIsShownAndTypingGoesOn() throws IOException {
        try (Headless vi = binding("\n", editor -> {
            throw new EditorException("No luck");
        })) {
            assertThat(vi.type("<F5>").messageLine()).startsWith("No luck");
            assertThat(vi.type("ia<F5>").messageLine()).contains("No luck");
            assertThat(vi.type("b<Esc>").screen().get(0)).isEqualTo("ab");
        }
    }

    @Test
    void closingABindingBringsBackWhatItHid() throws IOException {
        offer("unbind", call -> bindings.remove(bindings.size() - 1).close());
        try (Headless vi = binding("abc\n", editor -> seen.add("ran"))) {
            vi.type(":nmap <lt>F5> x<CR>:bindkey<CR><F5>:unbind<CR><F5>");
            assertThat(seen).containsExactly("ran");
            assertThat(vi.screen().get(0)).isEqualTo("bc");
            assertThat(vi.type(":imap<CR>").messageLine()).startsWith("i   <F5>        * (an extension's action)");
        }
    }

    @Test
    void savedMapsDefineTheSameMaps() {
        offer(
                "savemaps",
                call -> call.editor()
                        .extensions()
                        .find(SavedState.class, "maps")
                        .orElseThrow()
                        .commands()
                        .apply(call.editor())
                        .forEach(call.get(Messages.class)::print));
        String script = """
                map a\\|b "x  <lt>Esc>\026\026\\
                noremap! \026  \026 y\040
                map mode=html input visual q <Cmd>p<CR>
                map mode=man q <Nop>
                map \026input \026select all
                nmap <Nop>#1 <C-Up><S-F2><C-\\><Del>
                vmap <nowait> \033[A k
                ab teh the end
                cnoreabbrev <Nop>!x noremap \\| y
                """;
        String list = "map\nmap!\nab\nab!\n";
        String saved = Product.batch(folder, script + "map nosave z y\nmap <buffer> w y\nsavemaps\n")
                .out();
        assertThat(saved.lines()).hasSize(9).contains("iabbrev teh the end");
        assertThat(Product.batch(folder, saved + list + "savemaps\n"))
                .isEqualTo(Product.batch(folder, script + list + "savemaps\n"));
    }

    @Test
    void aPauseFiresCursorHoldOnce() throws Exception {
        Semaphore held = new Semaphore(0);
        offer(
                "hook",
                call -> call.get(Events.class).subscribe("CursorHold", event -> {
                    seen.add(event.subject());
                    held.release();
                }));
        try (Headless vi = Product.edit(folder, "text\n")) {
            vi.type(":hook<CR>:set updatetime=1<CR>");
            assertThat(held.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
            assertThat(held.tryAcquire(100, TimeUnit.MILLISECONDS)).isFalse();
            assertThat(seen).containsExactly("f.txt");
        }
    }

    @Test
    void aKeyUnderAnotherDisplayModeFiresEventsBeforeItIsMapped() throws IOException {
        try (Headless vi = Product.edit(folder, "abc\n")) {
            vi.type(
                    ":au DispMapEnter hex map q :display normal<lt>CR>x<CR>:au DispMapLeave hex unmap q<CR>:display hex<CR>q");
            assertThat(vi.screen().get(0)).isEqualTo("bc");
            assertThat(vi.type(":map<CR>").messageLine()).startsWith("No map found");
        }
    }

    private Headless binding(String text, Consumer<Editor> action) throws IOException {
        offer(
                "bindkey",
                call -> bindings.add(call.get(Keyboard.class)
                        .bind(
                                EnumSet.allOf(MapMode.class),
                                KeyNames.parse("<F5>"),
                                () -> action.accept(call.editor()))));
        return Product.edit(folder, text).type(":bindkey<CR>");
    }

    private void offer(String name, Consumer<ExCall> body) {
        offered.add(
                Product.PLATFORM.offer(ExCommand.class, ExCommand.of(name, ExCommand.Range.NONE, "For a test.", body)));
    }

    private static Window window(Editor editor) {
        return editor.get(Windows.class).current();
    }
}
