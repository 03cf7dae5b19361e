package org.vireo.acceptance.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.display.Cell;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/**
 * Files that a release wrote or read, and that users keep. A sample is never changed or made again: a new version
 * of a format gets a sample of its own.
 */
@Timeout(60)
class StoredFormatsTest {
    private static final Path SAMPLES = Product.HOME.resolve("platform/acceptance/src/test/resources/formats");

    /** The folder that the samples name. Nothing is read or written there. */
    private static final String MADE_IN = "/tmp/vireo-sample";

    private static final String STATE = ".local/state/vireo/";
    private static final String KEY = "sésame\n";

    @TempDir
    Path folder;

    @Test
    void aJournalGivesBackTextCursorUndoAndTheFilesForm() throws IOException {
        shelveJournal("journal");
        String script = "calc current(\"line\") current(\"column\")\nw copy\nredo\n$p\nu\nu\n%p\nu\n%p\nq!\n";
        assertThat(Product.batch(folder, script, "-N", "-n", "-r", MADE_IN + "/notes.txt")
                        .out())
                .isEqualTo("2 5\n" + "four\n" + "ne\ntwo words\nthree\n" + "one\ntwo words\nthree\n");
        assertThat(Product.read(folder.resolve("copy"))).isEqualTo("\ufeffne\r\ntwo words é\r\nthree\r\n");
    }

    @Test
    void aJournalsTextsMayComeInParts() throws IOException {
        Path packed = shelveJournal("large-journal");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            Files.copy(in, Path.of(packed.toString().replaceFirst("\\.gz$", "")));
        }
        Product.batch(folder, "w copy\nq!\n", "-n", "-r", "1");
        assertThat(Files.readAllLines(folder.resolve("copy"))).hasSize(40_000).containsOnly("0123456789abcde");
    }

    @Test
    void anEncryptedJournalOpensWithItsKey() throws IOException {
        shelveJournal("encrypted-journal");
        assertThat(Product.batch(folder, KEY + "%p\nq!\n", "-n", "-r", "1").out())
                .isEqualTo("the key is under the mat\ncafé\nunsaved\n");
    }

    @Test
    void tvxSettingsGiveTheirKeysAndParameters() throws IOException {
        place("config.tvx", ".config/vireo/config.tvx");
        Files.writeString(folder.resolve("f.txt"), "xyz ran\n");
        try (Headless editor =
                Product.PLATFORM.open(folder, "--personality", "tvx", "-u", "NONE", "-N", "-n", "f.txt")) {
            assertThat(editor.type("<Space>x<F1><C-U><F2>").screen()).startsWith("xz ran", "~");
            assertThat(editor.grid().cursorColumn()).isEqualTo(5);
            assertThat(editor.type("\\set tw?<CR>").messageLine()).contains("textwidth=72");
        }
    }

    @Test
    void aTvxLogReplays() throws IOException {
        place("backup.log", "backup.log");
        Files.writeString(folder.resolve("f.txt"), "red fox\nred hen\nblue é\n");
        assertThat(Product.batch(folder, "tvx run backup.log\n%p\nq!\n", "f.txt")
                        .out())
                .isEqualTo("grey fox\ngrey fox\n@\n}grey hen\nPInk é\n");
    }

    @Test
    void lvsSavedStateBringsBackWindowsBuffersAndTheCursor() throws IOException {
        place("lingua.sav", "lingua.sav");
        Files.writeString(folder.resolve("LV.CFG"), "savestate=1\n");
        for (String name : List.of("f.txt", "é g.txt", "h.txt")) {
            Files.writeString(folder.resolve(name), "one\ntwo\n");
        }
        try (Headless editor = Product.PLATFORM.open(folder, "--personality", "aedit")) {
            assertThat(editor.screen().get(0)).matches("╔═ 1 f.txt ═{28}╗┌─ 2 é g.txt ─{26}┐");
            assertThat(editor.messageLine()).contains("Line 2  Col 2  f.txt");
            assertThat(editor.type("oo").messageLine()).contains("h.txt");
        }
    }

    @Test
    void aSessionResumes() throws IOException {
        shelveJournal("session");
        assertThat(Product.batch(folder, "calc newsession retain filename\n%p\nq\n", "--session", "work")
                        .out())
                .isEqualTo("False True " + MADE_IN + "/plan.txt\nplan\nto keep\n");
    }

    @Test
    void aSafeCopyGivesBackTheOldText() throws IOException {
        place("safe-copy.old", STATE + "overwritten/999999999-1.old");
        assertThat(Product.batch(folder, "%p\nq!\n", "-n", "-r", MADE_IN + "/a b.txt")
                        .out())
                .isEqualTo("old text\nof café\n");
    }

    @Test
    void anEncryptedFileOpensWithItsKey() throws IOException {
        place("encrypted", "f.txt");
        assertThat(Product.batch(folder, KEY + "%p\nq\n", "f.txt"))
                .isEqualTo(new Platform.Outcome(0, "the key is under the mat\ncafé\n", ""));
    }

    @Test
    void aPluginKeepsItsDeclarationsAndItsSource() throws IOException {
        place("plugin-package.json", ".local/share/vireo/plugins/shout/package.json");
        place("vireo-source.json", ".local/share/vireo/plugins/shout/.vireo-source.json");
        assertThat(Product.batch(folder, "plugin info shout\ncalc shoutmark\n").out())
                .contains("waiting", MADE_IN + "/shout", "programs", "gS (n)", "BufWritePre *.txt", "loud", "\n!\n");
    }

    @Test
    void historyIsRecalled() throws IOException {
        place("history", STATE + "history");
        try (Headless editor = Product.PLATFORM.open(folder, "-n")) {
            editor.type(":");
            for (String line : List.of("q", "1region bold a café", "4,5fold 100% done", "w", "set tabstop=4")) {
                assertThat(editor.type("<Up>").messageLine()).isEqualTo(":" + line);
            }
            assertThat(editor.type("<C-c>").type("/<Up>").messageLine()).isEqualTo("/words");
        }
    }

    @Test
    void aPersistFileRestoresEveryField() throws IOException {
        placeHere("persist", "persist");
        Files.writeString(folder.resolve("places.txt"), "one\ntwo words\nthree\nfour\nfive\nix\n");
        Files.createFile(folder.resolve("other.txt"));
        String fields = "cursor,change,marks,folds,regions,args,external:skip";
        try (Headless editor =
                Product.PLATFORM.open(folder, "-n", "--cmd", "set noruler persistfile=~/persist persist=" + fields)) {
            assertThat(editor.screen().get(3)).contains("100% done");
            String place = "current(\"line\") current(\"column\")";
            assertThat(valueOf(editor, place)).isEqualTo("2 5");
            assertThat(valueOf(editor.type("``"), place)).isEqualTo("6 1");
            assertThat(valueOf(editor.type("`a"), place)).isEqualTo("3 5");
            assertThat(valueOf(editor.type("gg"), "current(\"region\") current(\"rcomment\")"))
                    .startsWith("bold a café ");
            assertThat(valueOf(editor.type(":n<CR>"), "filename")).isEqualTo("other.txt");
        }
    }

    @Test
    void aPersistFileRestoresRegistersAndMarksThatNameFiles() throws IOException {
        placeHere("persist-registers", "persist");
        Files.writeString(folder.resolve("notes.txt"), "one\ntwo 100% é\nthree\n");
        try (Headless editor =
                Product.PLATFORM.open(folder, "-n", "--cmd", "set persistfile=~/persist persist=marks,registers")) {
            assertThat(editor.type("`A\"bPggPnx").screen()).startsWith("two 100% é", "one", "two one100% é", "hree");
        }
    }

    @Test
    void anUndoFileGivesBackEveryBranch() throws IOException {
        place("undo", ".f.txt.vireo-undo");
        Files.writeString(folder.resolve("f.txt"), "one\ncafé\n");
        assertThat(Product.batch(folder, "u\n%p\nundo #1\n%p\nq!\n", "-N", "--cmd", "set undofile undodir=.", "f.txt"))
                .isEqualTo(new Platform.Outcome(0, "one\ntwo\ntwo\n", ""));
    }

    @Test
    void aScriptFromMksessionBringsBackWindowsAndTabPages() throws IOException {
        placeHere("Session.vim", "Session.vim");
        Files.writeString(folder.resolve("a b.txt"), "one\ntwo\n");
        assertThat(Product.batch(folder, "tabs\nargs\np\nqa\n", "-S", "Session.vim"))
                .isEqualTo(new Platform.Outcome(
                        0, "Tab page 1\n>   a b.txt\n    f.txt\nTab page 2\n    g.txt\n[f.txt]\ntwo\n", ""));
    }

    @Test
    void aScriptFromMkexrcRestoresEveryKindOfSettingAndIsStillItsOwn() throws IOException {
        Path script = placeHere("exrc", "exrc");
        List<String> stored = Files.readAllLines(script);
        String asking =
                "so exrc\ngreet you\ncalc tabstop ignorecase tags\ndoau BufReadPost a.note\ncalc textwidth\nmkexrc\nq\n";
        assertThat(Product.batch(folder, asking, "-u", "NONE"))
                .isEqualTo(new Platform.Outcome(0, "hello you\n4 True a b\n60\n", ""));
        assertThat(Files.readAllLines(script)).containsAll(stored);
    }

    @Test
    void anOriginLeadsAnUpdateToItsJar() throws IOException {
        try (Platform platform = new Platform(Product.HOME, folder, Map.of()).install(Product.EXAMPLE)) {
            String name = "org.vireo.example.csv.origin";
            place(name, platform.bundles().userFolder().resolve(name).toString());
            assertThat(platform.run(folder, Map.of(), List.of("-es"), Utf8.encode("bundle info csv\n"))
                            .out())
                    .containsPattern("from +" + MADE_IN + "/vireo-example-csv.jar\n");
        }
    }

    @Test
    void aSyntaxDescriptionColoursAsItDid() throws IOException {
        place("sample.syn", ".config/vireo/syntax/sample.syn");
        place("sample.smp", "Samplefile.1");
        String asking = "calc filetype knownsyntax(\"a.smp\")\n";
        assertThat(Product.batch(folder, asking, "Samplefile.1"))
                .isEqualTo(new Platform.Outcome(0, "sample sample\n", ""));
        try (Headless editor = Product.PLATFORM.open(folder, "-n", "Samplefile.1")) {
            assertThat(valueOf(editor, "tabstop")).isEqualTo("3");
        }
        assertThat(Product.PLATFORM.<String>inEditor(this::faces))
                .isEqualTo(Product.read(SAMPLES.resolve("sample.faces")));
    }

    @Test
    void aFileOfMessagesTranslates() throws IOException {
        place("elvis.msg", ".config/vireo/elvis.msg");
        assertThat(Product.batch(folder, "w\n").err()).isEqualTo("Kein Dateiname\n");
        assertThat(Product.batch(folder, "set modelines=999\n").err())
                .isEqualTo("modelines liegt zwischen 0 und 100, also unter 101\n");
    }

    @Test
    void platformSettingsTakeEffect() throws IOException {
        place("vireo.properties", ".config/vireo/vireo.properties");
        try (Platform platform = new Platform(Product.HOME, folder, Map.of());
                Headless editor = platform.open(folder, "-n")) {
            assertThat(editor.type("no modes").screen()).contains("no modes");
        }
    }

    /** In the sample, each request starts with {@code >} and its answer with {@code <}. */
    @Test
    void aRemoteClientGetsTheSameAnswers() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "one\ntwo\n");
        List<String> exchange = Files.readAllLines(SAMPLES.resolve("remote-exchange"));
        try (Headless editor = Product.PLATFORM.open(folder, "-n", "--servername", "work");
                SocketChannel client =
                        SocketChannel.open(UnixDomainSocketAddress.of(folder.resolve(STATE + "servers/WORK")))) {
            BufferedReader answers = new BufferedReader(Channels.newReader(client, UTF_8));
            for (int at = 0; at < exchange.size(); at += 2) {
                client.write(ByteBuffer.wrap(Utf8.encode(exchange.get(at).substring(2) + "\n")));
                assertThat(withoutWording("< " + answers.readLine())).isEqualTo(withoutWording(exchange.get(at + 1)));
            }
            assertThat(editor.type("0").screen()).startsWith("one", "café two");
        }
    }

    /** An error's code is promised, and its words are not. */
    private static String withoutWording(String answer) {
        return answer.replaceAll("\"message\":\"[^\"]+\"", "");
    }

    /** The sample's source, with each run of one face as {@code «face text»}. */
    private String faces(Editor editor) {
        Settings settings = editor.get(Windows.class).current().settings();
        settings.set("elvispath", folder.resolve(".config/vireo") + ":" + settings.string("elvispath"));
        Text text = editor.get(Buffers.class).read(SAMPLES.resolve("sample.smp"), false);
        Layout layout = editor.extensions()
                .find(DisplayMode.class, "syntax")
                .orElseThrow()
                .layout(new Page(editor, settings, "smp", 80, true, () -> 0, () -> 0));
        StringBuilder marked = new StringBuilder();
        for (long place = 0; place < layout.end(text); ) {
            Row row = layout.row(text, place);
            String face = "";
            for (Cell cell : row.cells()) {
                if (!cell.face().equals(face)) {
                    marked.append(face.isEmpty() ? "«" : "»«")
                            .append(cell.face())
                            .append(' ');
                    face = cell.face();
                }
                marked.append(cell.glyph());
            }
            marked.append(face.isEmpty() ? "\n" : "»\n");
            place = row.next();
        }
        return marked.toString();
    }

    private static String valueOf(Headless editor, String expression) {
        return editor.type(":set noruler<CR>:calc " + expression + "<CR>")
                .messageLine()
                .strip();
    }

    /** A journal keeps its name, which is part of the format. */
    private Path shelveJournal(String sample) throws IOException {
        try (Stream<Path> files = Files.list(SAMPLES.resolve(sample))) {
            Path name = files.findFirst().orElseThrow().getFileName();
            return place(sample + "/" + name, STATE + "recovery/" + name);
        }
    }

    private Path place(String sample, String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.copy(SAMPLES.resolve(sample), file, StandardCopyOption.REPLACE_EXISTING);
    }

    /** For a sample whose paths the editor follows: they are made to lead into the test's folder. */
    private Path placeHere(String sample, String name) throws IOException {
        Path file = place(sample, name);
        return Files.writeString(file, Files.readString(file).replace(MADE_IN, folder.toString()));
    }
}
