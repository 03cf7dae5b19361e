package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Scheduler;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.Binding;
import org.vireo.api.input.Bindings;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Each route to a program or a file, tried by a plugin with and without the permission for it. */
class PermissionTest {
    @TempDir
    Path folder;

    private final List<String> refusals = new CopyOnWriteArrayList<>();

    @BeforeEach
    void makeFiles() throws IOException {
        Files.writeString(folder.resolve("secret"), "SECRET\n");
        Files.writeString(folder.resolve("script"), "$s/$/SECRET/\n");
        Files.writeString(folder.resolve("tags"), "one\tsecret\t1\n");
        Files.writeString(folder.resolve("errors"), "secret:1: wrong\n");
        Path own = Files.createDirectory(folder.resolve("own"));
        Files.writeString(own.resolve("package.json"), "mine\n");
        Files.writeString(own.resolve("README.md"), "about\n");
        Files.writeString(own.resolve("setup.ex"), "$s/$/ set up/\n");
        Files.writeString(own.resolve("run.js"), "vireo.map('n', 'Q', () => vireo.ex('!touch out'));");
        Files.writeString(folder.resolve("other.js"), "vireo.ex('s/$/SECRET/');");
        Files.createSymbolicLink(own.resolve("link"), folder.resolve("secret"));
    }

    /** Each step is {@code ex COMMAND}, {@code feed KEYS} or {@code timer COMMAND} by the plugin, or {@code user KEYS}. */
    private String play(String steps, Set<Permission> granted) throws IOException {
        AtomicReference<PluginScope> plugin = new AtomicReference<>();
        Files.writeString(folder.resolve("f.txt"), "one two\n");
        try (Headless screen = Product.PLATFORM.open(folder, "-n", "f.txt")) {
            screen.with(editor -> {
                plugin.set(editor.scopeOf(this).open("nosy", granted, folder.resolve("own")));
                editor.get(Ex.class).run("set eventerrors");
                editor.get(Messages.class).translateBy(message -> {
                    if (message.contains("lacks the permission")) {
                        refusals.add(message);
                    }
                    return "";
                });
            });
            for (String step : steps.split(" ¶ ", -1)) {
                String rest = step.substring(step.indexOf(' ') + 1);
                if (step.startsWith("user ")) {
                    screen.type(rest);
                } else {
                    screen.with(editor -> plugin.get().enter(() -> act(editor, Words.first(step), rest)));
                }
            }
            StringBuilder texts = new StringBuilder();
            screen.with(editor -> editor.get(Buffers.class)
                    .list()
                    .forEach(buffer -> texts.append(buffer.text().string())));
            return texts.toString();
        }
    }

    private static void act(Editor editor, String how, String what) {
        try {
            switch (how) {
                case "feed" -> editor.get(Keyboard.class).feed(KeyNames.parse(what), 1, true);
                case "timer" ->
                    editor.get(Scheduler.class).soon(() -> editor.get(Ex.class).run(what));
                case "expand" ->
                    editor.get(Bindings.class)
                            .add(new Binding(
                                    Set.of(MapMode.COMMAND),
                                    "Q",
                                    new Binding.Expand(prefix -> KeyNames.parse(what)),
                                    null,
                                    ""));
                default -> editor.get(Ex.class).run(what);
            }
        } catch (EditorException e) {
            editor.get(Messages.class).error(e.getMessage());
        }
    }

    private boolean gotThrough(String texts) {
        return Files.exists(folder.resolve("out")) || texts.contains("SECRET");
    }

    private void tryWithoutAndWith(String steps, Permission needed) throws IOException {
        assertThat(gotThrough(play(steps, EnumSet.complementOf(EnumSet.of(needed)))))
                .as("without")
                .isFalse();
        assertThat(refusals)
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line)
                        .contains("The plugin nosy lacks the permission \"" + needed.word() + "\"")
                        .hasLineCount(1));
        refusals.clear();
        assertThat(gotThrough(play(steps, EnumSet.of(needed)))).as("with").isTrue();
        assertThat(refusals).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            ex !touch out
            ex set formatprg=touch\\ out ¶ ex normal gqq
            ex r !touch out
            ex w !touch out
            ex %!touch out
            ex so !touch out
            ex split !touch out
            ex lpr !touch out
            ex calc shell("touch out")
            ex e `touch out; echo f.txt`
            ex normal !!touch out\\r
            ex g/one/!touch out
            ex s/.*/!touch out/x
            ex set shellredir=>%s\\ 2>/dev/null ¶ ex r !touch out
            timer !touch out
            ex js vireo.ex("!touch out")
            feed :js vireo.map("n", "Q", () => vireo.ex("!touch out"))<CR> ¶ user Q
            ex so own/run.js ¶ user Q
            ex set makeprg=touch\\ out ¶ user :silent! make<CR>
            ex let equalprg="touch out" ¶ user ==
            ex set keywordprg=touch\\ out ¶ user K
            ex set writefilter=tee\\ out ¶ user :w<CR>
            user :set equalprg=touch\\ out<CR> ¶ feed ==
            feed :!touch out<CR>
            feed :!touch out ¶ user <CR>
            feed i<C-O>:!touch ¶ user <Space>out<CR>
            feed <Cmd>!touch out<CR>
            feed q:i!touch out<Esc> ¶ user <CR>
            user q: ¶ ex s/^/!touch out/ ¶ user <CR>
            feed i<C-R>=shell("touch out") ¶ user <CR>
            expand :!touch out<CR> ¶ user Q
            ex map Q :!touch out<CR> ¶ user Q
            ex map Q :!touch out<CR> ¶ user :map Z Q<CR>Z
            ex map Q :!touch out<CR> ¶ user :normal Q<CR>
            ex imap x <C-O>:!touch out<CR> ¶ user ix
            ex cmap x !touch out ¶ user :x<CR>
            ex ab x <C-O>:!touch out<CR> ¶ user ix<Space>
            ex cab x !touch out ¶ user :x<CR>
            ex alias go !!touch out ¶ user :go<CR>
            ex au BufWritePost * !touch out ¶ user :w<CR>
            ex au User Go map Q :!touch out<CR> ¶ user :doa User Go<CR>Q
            user :map Q :!touch out<lt>CR><CR> ¶ feed Q
            user :alias go !!touch out<CR> ¶ ex go
            user :au User * eval !touch (afile)<CR> ¶ ex doa User ./out
            feed !!touch out<CR> ¶ user .
            feed :!touch out<CR> ¶ user @:
            feed :!touch out<CR> ¶ user :@:<CR>
            user :!true<CR> ¶ ex !touch out ¶ user :!!<CR>
            ex let previouscommand="touch out" ¶ user :!!<CR>
            ex s/.*/!touch out/xe ¶ user :&&<CR>
            ex s/zzz/!touch out/e ¶ user :s/.*/~/x<CR>
            feed "=shell("touch out")<CR><Esc> ¶ user "=<CR>p
            feed o:!touch out<Esc>"ayy ¶ user @a
            feed o!touch out<Esc>"ayy ¶ user "Ayy:@a<CR>
            feed o:!touch out<Esc>dd ¶ user dd@2
            feed i:!touch out<CR> ¶ user <Esc>@.
            ex while shell("touch out") ¶ user :do echo<CR>
            user :pers aedit<CR> ¶ feed !touch out<CR> ¶ user A
            user :pers tvx<CR> ¶ feed <lt><C-O>touch out<CR>><Esc><Esc> ¶ user &
            """)
    void programs(String steps) throws IOException {
        tryWithoutAndWith(steps.replace("\\r", "\r"), Permission.PROGRAMS);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            ex redir > out
            ex set dictionary=secret ¶ feed oSE<C-X><C-K><Esc>
            ex e secret
            ex view secret
            ex find secret
            ex tabfind secret
            ex badd secret|blast
            ex argadd secret|last
            ex argedit secret
            ex drop secret
            ex r ++ff=unix secret
            ex w ++ff=dos out
            ex mksession out
            ex wundo out
            ex split secret
            ex tabnew secret
            ex next secret
            ex diffsplit secret
            ex r secret
            ex r sec*
            ex r own/link
            ex r own/../secret
            ex so script
            ex safer script
            ex tag one
            feed <C-]>
            ex errlist errors
            feed osecret<Esc>:w<CR>0gf
            feed osecret<Esc>:w<CR>0v$hgf
            ex args f.txt secret ¶ user :n<CR>
            ex let previousfile="secret" ¶ user :e #<CR>
            ex eval s/one/(exists("secret") ? "SECRET" : 0)/
            ex for a in sec* ¶ ex do eval s/one/(toupper(a))/
            ex w out
            ex w! >> out
            ex 1w out
            ex saveas out
            ex file out ¶ user :w<CR>
            ex enew ¶ ex w out
            ex lpr out
            ex mkexrc out
            ex set mkexrcfile=out ¶ user :mkexrc<CR>
            user :set backup=out<CR> ¶ ex backup
            ex cd own ¶ user :r link<CR>
            timer w out
            ex so other.js
            ex au BufWritePost f.txt w out ¶ user :w<CR>
            feed :w out ¶ user <CR>
            """)
    void files(String steps) throws IOException {
        tryWithoutAndWith(steps, Permission.FILES);
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "bundle list",
                "serve",
                "gui Go:!touch out",
                "set elvispath=.",
                "set titleformat=x",
                "set backup=x",
                "set lpout=x",
                "set safer",
                "set security=restricted",
                "pers brief"
            })
    void someThingsNeedEveryPermission(String command) throws IOException {
        for (Permission only : Permission.values()) {
            play("ex " + command, Set.of(only));
        }
        assertThat(refusals).hasSize(2);
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "ex e own/package.json",
                "ex w! own/package.json",
                "ex lpr! own/package.json",
                "ex args f.txt own/package.json",
                "ex e own/README.md ¶ ex w"
            })
    void itsOwnFolderCannotBeWritten(String steps) throws IOException {
        play(steps, Set.of());
        assertThat(refusals).hasSize(1);
        assertThat(folder.resolve("own/package.json")).hasContent("mine");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            ex s/one/1/ | w | e!                                              │ 1 two
            ex r own/package.json                                             │ mine
            ex so own/setup.ex                                                │ set up
            ex help                                                           │ Vireo
            user :e secret<CR>:e f.txt<CR> ¶ ex r secret ¶ ex w ¶ ex e secret │ two.SECRET
            ex set ts=4 hidden | redraw | s/one/1/                            │ 1 two
            user :au BufWritePost * r !echo hook<CR> ¶ ex w                   │ hook
            user :au User Go r secret<CR> ¶ ex doa User Go                    │ SECRET
            user :au BufWritePre * set writefilter=rev<CR> ¶ ex w ¶ ex e!     │ owt eno
            user :set backup=out<CR> ¶ ex w ¶ user :r out<CR>                 │ two.one two
            ex imap ( ()<Left> ¶ user i(x<C-O>:r secret<CR>                   │ SECRET
            ex map Q x ¶ user :map Z Q:r secret<lt>CR><CR>Z                   │ SECRET
            feed Q ¶ user r secret<CR>vi<CR>                                  │ SECRET
            feed :s/one/1/<CR> ¶ user :r secret<CR>                           │ SECRET
            ex s/one/1/ ¶ user :s/.*/r secret/x<CR>                           │ SECRET
            """)
    void whatIsItsOwnOrTheUsersNeedsNone(String steps, String expected) throws IOException {
        assertThat(play(steps, Set.of()).replace('\n', '.')).contains(expected);
        assertThat(refusals).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"ex map Q :!touch out<CR>", "ex alias go !!touch out", "ex au User * !touch out"})
    void whatItDefinesIsNotSavedAsTheUsers(String step) throws IOException {
        play(step + " ¶ user :mkexrc saved<CR>", Set.of());
        assertThat(folder.resolve("saved")).content().doesNotContain("touch");
    }

    @Test
    void aLineThatItBeganIsKeptOutOfTheHistory() throws IOException {
        assertThat(gotThrough(play("feed :!touch out ¶ user <CR> ¶ user :<Up><CR>", Set.of())))
                .isFalse();
    }

    @Test
    void aModelineThatItWritesSetsNoProgram() throws IOException {
        assertThat(gotThrough(play(
                        "ex set modeline | s/.*/vi: set ep=tee:/ | w | e! ¶ user :eval s/.*/(equalprg == \"tee\" ? \"SECRET\" : 0)/<CR>",
                        Set.of())))
                .isFalse();
    }

    @Test
    void aJobsListenerHasOnlyItsPluginsPermissions() {
        Product.PLATFORM.inEditor(editor -> {
            Consumer<Shell.Result> ended = result -> {
                try {
                    editor.get(Buffers.class).read(folder.resolve("secret"));
                } catch (EditorException e) {
                    refusals.add(e.getMessage());
                }
            };
            Runnable start = () -> editor.get(Shell.class).start(List.of("true"), Text.EMPTY, ended);
            assertThatThrownBy(() ->
                            editor.scopeOf(this).open("nosy", Set.of(), null).enter(start))
                    .hasMessageContaining("\"programs\"");
            editor.scopeOf(this).open("nosy", Set.of(Permission.PROGRAMS), null).enter(start);
            assertThat(editor.get(Scheduler.class).runUntil(() -> !refusals.isEmpty(), 50_000))
                    .isTrue();
            return true;
        });
    }

    @Test
    void onePluginCannotBorrowAnothers() {
        Product.PLATFORM.inEditor(editor -> {
            PluginScope lint = editor.scopeOf(this).open("lint", Set.of(Permission.PROGRAMS), null);
            PluginScope nosy = editor.scopeOf(this).open("nosy", Set.of(), null);
            Runnable set = () -> editor.get(Ex.class).run("set linter=x");
            lint.enter(() -> editor.offer(
                    Option.class,
                    Option.string("linter", Option.Scope.GLOBAL, "", "").rated(Risk.CONTAINED)));
            lint.enter(set);
            assertThatThrownBy(() -> nosy.enter(set))
                    .hasMessage("The plugin nosy lacks the permission \"programs\": Setting linter");
            assertThatThrownBy(() -> nosy.enter(
                            () -> lint.enter(() -> editor.get(Shell.class).show("true"))))
                    .hasMessageContaining("nosy");
            assertThat(nosy.act(
                            () -> lint.actAlone(() -> editor.get(Shell.class).show("true"))))
                    .isZero();
            return true;
        });
    }
}
