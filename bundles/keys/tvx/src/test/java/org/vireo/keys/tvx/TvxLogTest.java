package org.vireo.keys.tvx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vireo.keys.tvx.TvxDriver.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.text.Words;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** The command log replays to the same text. */
class TvxLogTest {
    private static final String TEXT =
            "one two, a1\n\n  three a b é\n\tfour 22 a\n" + TvxDriver.numbers(30) + "last a\n";

    /** For each key set, whole commands, of which the first opens the ex command line. */
    private static final Map<String, List<String>> COMMANDS =
            Map.of("tvx", Words.of("""
            \\ r 5r l -3l d 2d u <C-D> <C-U> <Tab> { , . p -p h b e j n 2n <C-N> 2<C-N> fa<Esc> -f<C-D><Esc>
            f<C-W><C-L><Esc> fxy<BS><BS>o<Esc> f<C-U><Esc> :uet<CR> ; * ix<Esc> ia<Space>@{b}<CR>c<Esc> i<Up><BS>q<C-C>
            iz<Cmd>1<CR>z<Esc> 64i oy<Esc> 2cz<Esc> =w<Esc> / k -4k <BS> <C-K> -2<C-K> <C-G> ' " 3~ 2t s 2s a g 0s
            3<lt>fa<Esc>=b<Esc>><Esc><Esc> 9<lt>kd><Esc><Esc> 2<lt>k_p><Esc><Esc> & 2#1 2:r <C-E> <C-R> 1:a 1:c 0:f
            9:w 0:w 4:e 5:v _ -_ q <C-Y>f.txt<CR> \\2d<CR> \\%s/a/A/<CR> \\u<CR> \\set<Space>noautotab<CR> i<Tab><Esc>
            """), "vix", Words.of("""
            : l 4h j k + K w b ^ $ H L 3G <C-F> <C-U> m M qj /a<Esc> ?e<Esc> n N ix<Esc> ay<CR><Esc> Az<Esc> oo<Esc>
            2OO<Esc> rr 2ss<Esc> ccc<Esc> c/c<Esc> x X dd D d/ U ~ J 2! y Y p P 3<lt>xj><Esc><Esc> @ u -u 0:c dw
            """), "emax", Words.of("""
            <Esc>x word <Space> 1 <CR> <C-U>- <C-U>2z <C-F> <Esc>3<C-B> <C-N> <C-P> <C-A> <C-E> <C-V> <Esc>f <Esc>>
            <C-S>a<Esc> <C-R>e<Esc> <C-D> <BS> <C-K> <Esc>1<C-K> <C-O> <C-T> <C-Y> <C-_> <C-C><C-K> <C-C>u <C-C>p
            <Esc>2(x<C-N>)<Esc><Esc> <C-X>e <C-C><C-J> <C-W>
            """));

    private record Session(String dialect, List<String> commands) {}

    @Provide
    Arbitrary<Session> sessions() {
        return Arbitraries.of("tvx", "tvx", "vix", "emax").flatMap(dialect -> {
            List<String> all = COMMANDS.get(dialect);
            return Arbitraries.of(all.subList(1, all.size()))
                    .list()
                    .ofSize(60)
                    .map(commands -> new Session(dialect, commands));
        });
    }

    @Property(tries = 30, shrinking = ShrinkingMode.OFF)
    void replaysToTheSameText(@ForAll("sessions") Session session) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Product.SCRATCH), "log");
        try (Headless editor = open(folder, session.dialect(), TEXT, "-c", "tvx log")) {
            for (String command : session.commands()) {
                TvxDriver.type(editor, command);
            }
            editor.paste("pasted @}\r").type(COMMANDS.get(session.dialect()).get(0) + "wq! edited<CR>");
            assertThat(editor.outcome().status()).isZero();
        }
        assertReplays(folder);
    }

    /** In another key set, with no screen. */
    private static void assertReplays(Path folder) throws IOException {
        Platform.Outcome outcome = Product.batch(folder, "tvx run backup.log\nwq! replayed\n", "-u", "NONE", "f.txt");
        assertThat(outcome.err()).as("replaying in %s", folder).isEmpty();
        assertThat(Product.read(folder.resolve("replayed")))
                .as("replayed in %s", folder)
                .isEqualTo(Product.read(folder.resolve("edited")));
    }

    @Test
    void holdsCommandsAsTheyWereTypedAndKeepsTheLastLog(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("backup.log"), "earlier");
        try (Headless editor = open(folder, "tvx", "a\nb\n", "-c", "tvx log")) {
            editor.type("dix@<CR><Esc>-2k");
            assertThat(Product.read(folder.resolve("backup.log")))
                    .startsWith("@{version 1}@{length 4}\n")
                    .endsWith("\nd\nix@@@M@[\n-2k\n");
            assertThat(folder.resolve("backup.log.bak")).hasContent("earlier");
        }
    }

    @Test
    void followsRedefinedKeysOtherBuffersAndVi(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("my.tvx"), "version 1\ncommand kill x\n");
        Files.writeString(folder.resolve("other"), "o\np\n");
        try (Headless editor = open(folder, "tvx", TEXT, "-c", "tvx settings my.tvx", "-c", "tvx log")) {
            editor.type(
                            "x\\set hidden|e other<CR>xs\\e#<CR>g\\personality vi<CR>dw:personality tvx<CR>x\\w edited|qa!<CR>")
                    .outcome();
        }
        assertThat(Product.read(folder.resolve("edited"))).startsWith("\nwo, a1\n");
        assertReplays(folder);
    }

    @Test
    void aLoopStopsAtAnInterruptAndStillReplays(@TempDir Path folder) throws IOException {
        try (Headless editor = open(folder, "tvx", "a\n", "-c", "tvx log")) {
            editor.start("999999999999<lt>ix<CR><Esc>><Esc><Esc>");
            while (!editor.messageLine().startsWith("Working")) {
                Thread.onSpinWait();
            }
            assertThat(editor.type("<C-C>").messageLine()).isEqualTo("Interrupted");
            assertThat(TvxDriver.shown(editor.type("\\w edited<CR>_"))).isEqualTo("‸a");
            editor.type("-_<C-T>y").outcome();
        }
        assertReplays(folder);
    }

    @Test
    void replaysOnTheSourceOfAFormattedPage(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("page.html"), "<b>one</b>\n<i>two</i>\n");
        try (Headless editor = Product.PLATFORM.open(folder, "--personality", "tvx", "page.html", "-c", "tvx log")) {
            editor.type("\\display normal<CR>b<C-D>rk<C-T>y").outcome();
        }
        try (Headless editor = Product.PLATFORM.open(folder, "--personality", "tvx", "page.html")) {
            editor.type("@backup.log<CR><C-X>").outcome();
        }
        assertThat(folder.resolve("page.html")).hasContent("<b>one</b>\n<>two</i>");
    }

    @Test
    void isNotWrittenThroughALink(@TempDir Path folder) throws IOException {
        Files.createSymbolicLink(folder.resolve("backup.log"), folder.resolve("f.txt"));
        try (Headless editor = open(folder, "tvx", "a\n")) {
            assertThat(editor.type("\\tvx log<CR>").messageLine()).endsWith("it is not a plain file");
            assertThat(folder.resolve("f.txt")).hasContent("a");
        }
    }
}
