package org.vireo.persist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** What one run leaves for the next. */
class PersistTest {
    private static final String TEXT = "one\ntwo words\nthree\nfour\nfive\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        for (String name : List.of("f.txt", "g.txt")) {
            Files.writeString(folder.resolve(name), TEXT);
        }
    }

    @ParameterizedTest(name = "{0}, then {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cursor,change         | ""  | 2 5
            cursor,change         | ``  | 4 1
            change                | ""  | 4 1
            cursor,hours:8        | ""  | 2 5
            cursor,hours:0        | ""  | 1 1
            cursor,hours:0        | ``  | 2 5
            marks                 | ""  | 1 1
            marks                 | `a  | 3 5
            cursor                | `a  | 2 5
            """)
    void restoresWhatPersistNames(String fields, String keys, String place) {
        run(fields, "3G$ma4Gx:w<CR>2Gw", "f.txt");
        assertThat(run(fields, keys, "f.txt")).isEqualTo("f.txt " + place);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"external:top, 4 5", "external:skip, 1 1", "external:bottom, 2 1"})
    void externalSaysWhereOthersChangeFiles(String field, String place) throws IOException {
        run("cursor," + field, "2Gw", "f.txt");
        assertThat(run("cursor," + field, "", "f.txt")).isEqualTo("f.txt 2 5");
        Files.writeString(folder.resolve("f.txt"), "a\nb\n" + TEXT);
        assertThat(run("cursor," + field, "", "f.txt")).isEqualTo("f.txt " + place);
    }

    @Test
    void aFileThatIsOpenedLaterIsPlacedUnlessACommandSaysOtherwise() {
        run("cursor", "2Gw:e g.txt<CR>3G:bdelete 1<CR>", "f.txt");
        assertThat(run("cursor", "<C-W>w", "-o", "f.txt", "g.txt")).isEqualTo("g.txt 3 1");
        assertThat(run("cursor", ":e +1 g.txt<CR>", "f.txt")).isEqualTo("g.txt 1 1");
        assertThat(run("cursor", "", "+1", "f.txt")).isEqualTo("f.txt 1 1");
    }

    @ParameterizedTest(name = "{0}, then {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        2Gw                          | f.txt | `"       | f.txt 2 5
        2Gw                          | g.txt | G`"      | g.txt 1 1
        2Gw                          | g.txt | `0       | f.txt 2 5
        2GwmAgg                      | g.txt | `A       | f.txt 2 5
        2GwmAgg                      | f.txt | 'A       | f.txt 2 1
        2GwmA:e g.txt<CR>3GmA        | f.txt | `A       | g.txt 3 1
        2GwmA:e g.txt<CR>:bd 1<CR>   | g.txt | `A       | f.txt 2 5
        2GwmA                        | g.txt | 4GmA:e f.txt<CR>`A | g.txt 4 1
        """)
    void keepsMarksThatNameFiles(String first, String file, String second, String place) {
        run("marks", first, "f.txt");
        assertThat(run("marks", second, file)).isEqualTo(place);
    }

    @Test
    void aMarkThatIsOnlyCarriedAlongGivesWayToAnotherEditors() {
        run("marks,registers", "2GmA\"ayy", "f.txt");
        try (Headless carrier = open("marks,registers", "f.txt")) {
            run("marks,registers", "4GmA\"ayiw", "g.txt");
            carrier.start(":q<CR>").outcome();
        }
        assertThat(run("marks,registers", "`A\"aP", "f.txt")).isEqualTo("g.txt 4 4");
    }

    @ParameterizedTest(name = "{0}: {1}, then {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        registers   | j"ayy         | "aP      | two words | one
        registers   | j"ayw         | P        | two one   | two words
        registers   | jdd           | "1P      | two words | one
        registers   | l<C-V>jly     | P        | neone     | wotwo words
        registers   | qqA%0A<Esc>q  | j@q      | one       | two words%0A
        registers   | /wor<CR>      | nD       | one       | two
        registers:4 | yyjyy         | P        | one       | two words
        cursor      | yy            | P        | one       | two words
        """)
    void keepsRegisters(String fields, String first, String second, String top, String next) {
        run(fields, first, "f.txt");
        try (Headless editor = open(fields, "g.txt")) {
            assertThat(editor.type(second).screen()).startsWith(top, next);
        }
    }

    @Test
    void noRegisterIsKeptOnceAKeyIsGiven() throws IOException {
        Product.printed(folder, "set persistfile=kept persist=registers,marks¶X¶k¶k¶2k A¶2y a¶w¶e g.txt");
        assertThat(Files.readString(folder.resolve("kept"))).contains("g.txt").doesNotContain("words", "f.txt");
    }

    @Test
    void oldFilesAreListedAndOpened() {
        run("cursor", ":e g.txt<CR>", "f.txt");
        assertThat(Product.printed(folder, "set persistfile=kept¶oldfiles¶ol 1¶calc filename¶ol 3"))
                .isEqualTo("1: g.txt¶2: f.txt¶g.txt¶There is no old file 3");
        assertThat(Product.printed(folder, "set persistfile=kept¶e #<2:r.c¶calc filename"))
                .isEqualTo("f.c");
    }

    @Test
    void aDamagedFileIsSetAside() throws IOException {
        String stored = "vireo-persist 1\n1 file " + folder.resolve("g.txt") + "\n\tcursor 2";
        Files.writeString(folder.resolve("kept"), stored);
        assertThat(Product.printed(folder, "set persistfile=kept¶oldfiles"))
                .isEqualTo(
                        "1: g.txt¶DIR/kept is damaged, and is set aside as kept.damaged; what could be read is kept");
        assertThat(Files.readString(folder.resolve("kept.damaged"))).isEqualTo(stored);
    }

    @Test
    void keepsFoldsAndRegions() {
        run("folds,regions", ":2,3fold middle<CR>:4,5region bold 100% sure<CR>", "f.txt");
        try (Headless editor = open("folds,regions", "f.txt")) {
            assertThat(editor.screen().get(1)).contains("middle");
            assertThat(editor.type("G:calc current(\"rcomment\")<CR>").messageLine())
                    .startsWith("100% sure");
        }
        try (Headless editor = open("regions", "f.txt")) {
            assertThat(editor.screen().get(1)).isEqualTo("two words");
        }
    }

    @Test
    void keepsTheArguments() {
        run("args", "", "g.txt", "f.txt");
        assertThat(run("args", ":n<CR>")).isEqualTo("f.txt 1 1");
        assertThat(run("cursor", "")).isEqualTo("1 1");
    }

    @Test
    void editorsThatEndTogetherAllCount() throws IOException {
        List<Headless> editors = new ArrayList<>();
        for (int index = 0; index < 6; index++) {
            Files.writeString(folder.resolve("n" + index), TEXT);
            editors.add(open("cursor", "n" + index).type("3G"));
        }
        editors.forEach(editor -> editor.start(":q<CR>"));
        editors.forEach(Headless::outcome);
        assertThat(Files.readAllLines(folder.resolve("kept")))
                .filteredOn("\tcursor 3 0"::equals)
                .hasSize(6);
        assertThat(folder.resolve("kept.new")).doesNotExist();
    }

    @Test
    void maxDropsTheOldest() throws IOException {
        run("cursor", "3G", "f.txt");
        String fields = "cursor,max:" + (Files.size(folder.resolve("kept")) + 10);
        run(fields, "4G", "g.txt");
        assertThat(Files.readString(folder.resolve("kept"))).contains("g.txt").doesNotContain("f.txt");
    }

    @Test
    void damageAndADeadWriterCostLittle() throws IOException {
        Files.writeString(
                folder.resolve("kept"),
                "vireo-persist 1\n1 file " + folder.resolve("f.txt")
                        + "\n\tcursor x\n\tmark a 99 0\n\tfold 9,2fold x\n\tmark b 3 0\n\0\0junk\n\tcursor 4 0\n\tmark c 2");
        Files.setLastModifiedTime(Files.createFile(folder.resolve("kept.new")), FileTime.fromMillis(1000));
        assertThat(run("cursor,marks,folds", "'bk", "f.txt")).isEqualTo("f.txt 2 1");
        assertThat(Files.readString(folder.resolve("kept"))).contains("\tcursor 2 0\n\tmark b 3 0\n");
    }

    @Test
    void anotherFileIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("kept"), "vireo-persist 2\n");
        assertThat(Product.batch(folder, "set persistfile=kept\ne f.txt\n").err())
                .contains("is left alone");
        assertThat(folder.resolve("kept")).hasContent("vireo-persist 2");
    }

    @Test
    void aWrongFieldIsRefused() {
        assertThat(Product.batch(folder, "let persist.max=\"32K\"\ncalc persist.max\nset persist=hours:x\n"))
                .matches(outcome ->
                        outcome.out().equals("32K\n") && outcome.err().startsWith("persist cannot have hours:x"));
    }

    /** Types some keys, and tells where they left the cursor. */
    @Test
    void exAndSearchLimitTheHistories() throws IOException {
        run("ex:1", "/two<CR>:set list<CR>", "f.txt");
        assertThat(Files.readAllLines(folder.resolve(".local/state/vireo/history")))
                .containsExactly("vireo-history 1", ":\tqa!");
    }

    private String run(String fields, String keys, String... arguments) {
        try (Headless editor = open(fields, arguments)) {
            editor.type(keys + "<Esc>:set noruler<CR>:calc filename current(\"line\") current(\"column\")<CR>");
            String place = editor.messageLine().strip();
            editor.start(":qa!<CR>").outcome();
            return place;
        }
    }

    private Headless open(String fields, String... arguments) {
        List<String> all = new ArrayList<>(List.of("-n", "--cmd", "set persistfile=~/kept persist=" + fields));
        all.addAll(List.of(arguments));
        return Product.PLATFORM.open(folder, all.toArray(new String[0]));
    }
}
