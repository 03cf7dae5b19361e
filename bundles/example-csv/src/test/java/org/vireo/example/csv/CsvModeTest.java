package org.vireo.example.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;

/** Runs the real editor, with this bundle's jar installed. */
class CsvModeTest {
    private static final Platform PLATFORM = Platform.with(CsvBundle.class);

    @TempDir
    Path folder;

    @AfterAll
    static void stop() {
        PLATFORM.close();
    }

    private Headless open(String text) throws IOException {
        Files.writeString(folder.resolve("t.csv"), text);
        return PLATFORM.open(folder, "t.csv");
    }

    /** The rows of the screen, with an ASCII bar for the rule. */
    private static List<String> rows(Headless editor) {
        return editor.screen().stream().map(row -> row.replace('\u2502', '|')).toList();
    }

    @Test
    void columnsLineUp() throws IOException {
        try (Headless editor = open("""
                name,note,n
                \u6771\u4eac,"a, ""b""\",1
                short
                5" nail,,3,extra
                """)) {
            assertThat(rows(editor))
                    .startsWith(
                            "name    | note       | n",
                            "\u6771\u4eac    | \"a, \"\"b\"\"\" | 1",
                            "short",
                            "5\" nail |            | 3 | extra");
        }
    }

    @Test
    void aQuotedNewlineStaysInItsColumn() throws IOException {
        try (Headless editor = open("1,\"one,\ntwo\",x\n22,b,y\n")) {
            assertThat(rows(editor)).startsWith("1  | \"one,", "   | two\"  | x", "22 | b     | y");
        }
    }

    @Test
    void editsGoToTheSourceAndTheTableFollows() throws IOException {
        try (Headless editor = open("a,b\nlonger,c\n")) {
            assertThat(rows(editor.type("$jrX"))).startsWith("a      | b", "longer | X");
            assertThat(rows(editor.type("0cwn<Esc>"))).startsWith("a | b", "n | X");
            editor.type(":w<CR>");
            assertThat(folder.resolve("t.csv")).hasContent("a,b\nn,X\n");
            assertThat(rows(editor.type(":set list<CR>"))).startsWith("a,b$");
        }
    }

    @Test
    void jKeepsToAColumnOfTheTable() throws IOException {
        try (Headless editor = open("a,bcd\nlonger,efg\n")) {
            assertThat(rows(editor.type("fcjx"))).startsWith("a      | bcd", "longer | eg");
        }
    }

    @Test
    void wideLinesWrapOrScroll() throws IOException {
        try (Headless editor = open("a,b,end\n" + "x".repeat(40) + "," + "y".repeat(40) + ",z\n")) {
            assertThat(rows(editor).get(3)).isEqualTo("yyy | z");
            assertThat(rows(editor.type(":set nowrap<CR>$")).get(0)).endsWith("| end");
            assertThat(rows(editor).get(1)).endsWith("y | z").doesNotStartWith("x".repeat(40));
        }
    }

    @Test
    void anArgumentChoosesTheSeparator() throws IOException {
        try (Headless editor = open("a;b,c\n")) {
            assertThat(rows(editor.type(":display csv ;<CR>"))).startsWith("a | b,c");
        }
    }

    @Test
    void aLargeFileIsMeasuredNearTheCursor() throws IOException {
        try (Headless editor = open("a,\"b\nc\"\n".repeat(500_000) + "wider,d\n")) {
            assertThat(rows(editor)).startsWith("a | \"b", "  | c\"");
            assertThat(rows(editor.type("G"))).containsSequence("a     | \"b", "      | c\"", "wider | d");
        }
    }
}
