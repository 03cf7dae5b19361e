package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Each mistake gets one clear line, and loses nothing. */
class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        --frob        | vireo: unknown flag --frob (-h lists them)
        -Nk           | vireo: unknown flag -k (-h lists them)
        -A            | vireo: -A is not supported
        -c            | vireo: -c needs an argument
        -s absent     | vireo: Cannot read absent: No such file or directory
        -u absent     | vireo: Cannot read absent: No such file or directory
        sub           | vireo: Cannot read sub: Is a directory
        -t tag file   | vireo: give only one of files, -, -t and -q
        """)
    void aBadCommandLine(String arguments, String complaint) throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        assertThat(Product.PLATFORM.run(
                        folder, Map.of(), List.of(("--not-a-term " + arguments).split(" ")), new byte[0]))
                .isEqualTo(new Platform.Outcome(1, "", complaint + "\n"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        set ts=0          | tabstop must be from 1 to 9999
        set report=x      | report must be a number
        set ff=amiga      | fileformat must be one of unix, dos, mac
        set ai=1          | autoindent is on or off; it takes no value
        set buflines=1    | buflines cannot be set
        set frob          | Unknown option: frob
        s/\\(a/b/         | Unmatched \\( in pattern \\(a
        9p                | There is no line 9: the buffer has 1
        so loop           | loop:1: Commands are nested more than 100 deep
        w /dev/full       | Cannot write /dev/full: No space left on device
        """)
    void aBadCommand(String command, String complaint) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\n");
        Files.writeString(folder.resolve("loop"), "so loop\n");
        assertThat(Product.batch(folder, command + "\n", "f.txt"))
                .isEqualTo(new Platform.Outcome(1, "", complaint + "\n"));
    }

    @Test
    void aStartupFileGoesOnAfterAnErrorAndTheErrorWaitsToBeRead() throws IOException {
        Files.writeString(folder.resolve(".exrc"), "set ai\r\nfrob\r\nset nu\r\n");
        try (Headless editor = Product.edit(folder, "a\n")) {
            assertThat(editor.screen())
                    .contains(".exrc:2: Not an editor command: frob", "Press ENTER or type a command to continue");
            assertThat(editor.type("<CR>").screen()).startsWith("  1 a");
        }
    }

    @Test
    void aFailedWriteLeavesTheBufferModified() throws IOException {
        try (Headless editor = Product.edit(folder, "ab\n").type("x")) {
            Files.delete(folder.resolve("f.txt"));
            Files.createDirectory(folder.resolve("f.txt"));
            assertThat(editor.type(":wq<CR>").messageLine()).startsWith("Cannot write f.txt: Is a directory");
            assertThat(editor.type(":q<CR>").messageLine()).startsWith("No write since last change");
        }
    }

    @Test
    void aFileChangedByAnotherProgramIsNotOverwrittenUnasked() throws IOException {
        try (Headless editor = Product.edit(folder, "ab\n").type("x")) {
            Files.writeString(folder.resolve("f.txt"), "theirs\n");
            editor.type(":w<CR>");
            assertThat(folder.resolve("f.txt")).hasContent("theirs\n");
            editor.type(":w!<CR>");
            assertThat(folder.resolve("f.txt")).hasContent("b\n");
        }
    }

    @Test
    void unsavedTextOutlivesAHangUp() throws IOException {
        Headless editor = Product.edit(folder, "ab\n").type("Amid-insert");
        editor.close();
        assertThat(editor.outcome().err()).contains("vireo -r f.txt");
        assertThat(Product.batch(folder, "p\n", "-r", "f.txt").out()).isEqualTo("abmid-insert\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's $(touch x) `touch x`;.txt", "-n", "a\"b"})
    void aFileNameInAShellCommandStaysOneWord(String name) throws IOException {
        Files.writeString(folder.resolve(name), "text\n");
        assertThat(Product.batch(folder, "!cat % \"%\" '%'\n", "--", name).out())
                .isEqualTo("text\n".repeat(3));
        assertThat(folder.resolve("x")).doesNotExist();
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                ":map Q lhQ<CR>Q",
                "qqlh@qq@q",
                ":r !yes<CR>",
                ":r /dev/zero<CR>",
                ":!mkfifo silent<CR><CR>:r silent<CR>",
                ":alias spin {<CR>t.<CR>while 1<CR>do s/a/a/<CR>}<CR>:g/a/spin<CR>",
                ":%!sleep 100<CR>",
                "/\\(a*\\)*\\1b<CR>",
                "/\\(x\\)\\@<!\\(a*\\)*\\d<CR>",
                "999999999o<Esc>"
            })
    void interruptStopsWhatWouldNeverEnd(String keys) throws Exception {
        String line = "a".repeat(70);
        try (Headless editor = Product.edit(folder, line + "\n").start(keys)) {
            Thread.sleep(200);
            editor.type("<C-C>");
            assertThat(editor.type("<Esc>u").screen()).startsWith(line, "~");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        yy999999999p           | That count would make over a gigabyte of text
        :map a b<CR>:map b a<CR>a | Recursive map
        :map Q lhQl<CR>Q       | Maps or macros are nested too deeply
        V999999999>            | That indent is too wide
        """)
    void whatCannotEndWellIsRefused(String keys, String complaint) throws IOException {
        try (Headless editor = Product.edit(folder, "abc\n")) {
            assertThat(editor.type(keys).screen())
                    .startsWith("abc", "~")
                    .last()
                    .asString()
                    .startsWith(complaint);
        }
    }

    @Test
    void anyExpressionGivesAValueOrACleanError() {
        String[] tokens =
                "( ) [ ] \" ' \\ $ ! ~ * / % + - << >> < = & ^ | && ? : .. . , ; 0 7 0x a _ \"b,c\" 99999999999 strlen( char( quote( line( current(/ /) rand("
                        .split(" ");
        Random random = new Random(1);
        StringBuilder script = new StringBuilder("try calc " + "(".repeat(50_000) + "\n");
        for (int count = 0; count < 20_000; count++) {
            script.append(List.of("try calc ", "try message ", "try let a", "try let b =")
                    .get(count % 4));
            random.ints(1 + random.nextInt(8), 0, tokens.length).forEach(index -> script.append(tokens[index]));
            script.append('\n');
        }
        assertThat(Product.batch(folder, script + "q!\n").status()).isZero();
        assertThat(folder.resolve(".local/state/vireo/errors.log")).doesNotExist();
    }

    @Test
    void noRunOfKeysCrashesTheEditor() throws IOException {
        String alphabet =
                "hjklwbeEWB0^$Gg{}()[]%fFtT;,'`nN*#HMLdcy<>=xXDCsSYJ~pP.uUrRiaIAoOvVm\"z123 \r\b\t\033\033\033\026\022\001\004\025\027\017\006\002\005\031\u00e9\u6771";
        for (int seed = 0; seed < Integer.getInteger("vireo.monkeys", 300); seed++) {
            String keys = new Random(seed)
                    .ints(150, 0, alphabet.length())
                    .mapToObj(index -> alphabet.substring(index, index + 1))
                    .collect(Collectors.joining());
            Files.write(
                    folder.resolve("f.txt"),
                    Utf8.encode(seed % 5 == 0 ? "" : "if (a) {\n\t\"b\" \u6771e\u0301 \uDCFF. 12\n\n  }\n<p>x</p>\n"));
            Product.type(folder, ":set equalprg= " + (seed % 2 == 0 ? "ai bs=2 tw=9 nowrap hls" : "") + "\r" + keys);
            Path log = folder.resolve(".local/state/vireo/errors.log");
            assertThat(Files.exists(log) ? Product.read(log) : "")
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }
}
