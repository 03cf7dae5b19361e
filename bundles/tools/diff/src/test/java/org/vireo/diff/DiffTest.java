package org.vireo.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** Diffs on a screen. In the tables, blanks stand for newlines. */
class DiffTest {
    private static final String CONFLICT = """
            git init -qb main repo && cd repo
            commit() { printf 'top\\n%s\\nend\\n' "$1" >'a file'; git add .; git commit -qm "$1"; }
            commit base; git checkout -qb other; commit theirs; git checkout -q main; commit ours
            """;

    @TempDir
    Path folder;

    @Test
    void aFileThatCannotBeReadLeavesNoWindowBehind() throws IOException {
        Files.writeString(folder.resolve("a"), "one\n");
        Files.createDirectory(folder.resolve("b"));
        try (Headless editor = Product.PLATFORM.open(folder, "-d", "a", "b")) {
            assertThat(editor.screen()).anyMatch(row -> row.contains("Is a directory"));
            assertThat(editor.type("<CR>gg").screen().get(0)).isEqualTo("one");
        }
    }

    @Test
    void filesAreAlignedColouredAndFolded() throws IOException {
        String lines = numbers(1, 30);
        try (Headless editor = diff(
                lines.replace("\n10\n", "\nan old word\n"),
                lines.replace("\n10\n", "\nan odd word\n").replace("\n12\n", "\n") + "tail\n")) {
            editor.type(":set diffopt+=context:1<CR>");
            assertThat(rows(editor))
                    .startsWith(
                            "+-- 8 lines: 1|+-- 8 lines: 1",
                            "9|9",
                            "an old word|an odd word",
                            "11|11",
                            "12|",
                            "13|13",
                            "+-- 16 lines: 14|+-- 16 lines: 14",
                            "30|30",
                            "|tail",
                            "~|~");
            assertThat(editor.screen().get(4)).endsWith("-".repeat(30));
            Grid grid = editor.grid();
            Style changed = grid.style(0, 2);
            assertThat(List.of(grid.style(0, 1), changed, grid.style(3, 2), grid.style(0, 4)))
                    .doesNotHaveDuplicates();
            assertThat(grid.style(5, 2)).isEqualTo(grid.style(3, 2));
            assertThat(List.of(grid.style(7, 2), grid.style(30, 2))).containsOnly(changed);

            assertThat(rows(editor.type(":set diffopt-=filler<CR>"))).contains("12|13");
            assertThat(rows(editor.type(":diffoff!<CR>gg"))).startsWith("1|1", "2|2");
            assertThat(editor.type(":set wrap? diff?<CR>").messageLine()).matches("\\s*wrap\\s+nodiff.*");
        }
    }

    @Test
    void foldsOpenAndCloseInEveryWindow() throws IOException {
        try (Headless editor = diff(numbers(1, 30), numbers(1, 30).replace("15", "x"))) {
            assertThat(rows(editor.type("zo"))).startsWith("1|1", "2|2").contains("+-- 9 lines: 22|+-- 9 lines: 22");
            assertThat(rows(editor.type("zRzc")))
                    .startsWith("+-- 8 lines: 1|+-- 8 lines: 1")
                    .contains("22|22");
            assertThat(rows(editor.type("zM<C-w>l/25<CR>"))).contains("25|25");
        }
    }

    @Test
    void windowsScrollTogether() throws IOException {
        String wide = "x".repeat(100) + "end\n";
        try (Headless editor =
                diff(numbers(1, 200) + wide, numbers(1, 50) + numbers(1001, 1040) + numbers(51, 200) + wide)) {
            editor.type("zR<C-w>l");
            for (String keys : List.of(
                    "45Gzt", "<C-d>", "<C-f>", "<C-e>", "<C-f>", "120Gzz", "<C-w>h", "<C-b>", "<C-y>", "<C-u>", "<C-b>",
                    "gg")) {
                assertThat(rows(editor.type(keys)).subList(0, 22))
                        .as(keys)
                        .allMatch(row -> row.matches("(\\d+)\\|\\1|\\|10\\d\\d"));
            }
            assertThat(rows(editor.type("<C-w>l60Gzt"))).startsWith("|1010");
            assertThat(rows(editor.type("G$"))).anyMatch(row -> row.matches("(x+)end\\|\\1end?"));
            assertThat(rows(editor.type("140G<C-w>hAhere<Esc>"))).contains("100here|100");
        }
    }

    @Test
    void itKeepsUpWithTypingAndUndo() throws IOException {
        try (Headless editor = diff("a\nb\nc\n", "a\nc\n")) {
            assertThat(rows(editor.type("onew"))).startsWith("a|a", "new|", "b|", "c|c");
            assertThat(rows(editor.type("<Esc>dj"))).startsWith("+-- 2 lines: a|+-- 2 lines: a");
            assertThat(rows(editor.type("uu"))).startsWith("a|a", "b|", "c|c");
        }
    }

    @Test
    void anEditThatRemovesFillerLeavesTheWindowsLevel() throws IOException {
        try (Headless editor = diff(numbers(1, 40), "40\n")) {
            assertThat(rows(editor.type("gg20dd"))).startsWith("21|").contains("40|40");
            assertThat(rows(editor.type("u35Gzzdd"))).contains("40|40");
        }
    }

    @Test
    void aNewFileIsShownFromItsTop() throws IOException {
        try (Headless editor = diff("", numbers(1, 100))) {
            assertThat(rows(editor)).startsWith("|1", "~|2");
            assertThat(rows(editor.type("<C-w>lG<C-w>h"))).anyMatch(row -> row.endsWith("|100"));
        }
    }

    @Test
    void theWheelScrollsAllFromAnyWindow() throws IOException {
        try (Headless editor = diff(numbers(1, 100), numbers(1, 101))) {
            editor.type("zR");
            assertThat(rows(editor.wheel(60, 5, 4)).get(0))
                    .matches("(\\d+)\\|\\1")
                    .isNotEqualTo("1|1");
        }
    }

    @Test
    void aLargeEditIsComparedInTheBackground() throws IOException {
        try (Headless editor = diff(numbers(1, 50_000), numbers(1, 50_000))) {
            editor.type(":set diffopt+=context:1<CR>:%s/^\\(7\\|49000\\)$/x<CR>");
            Assertions.assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
                while (!rows(editor.type("gg")).contains("+-- 48990 lines: 9|+-- 48990 lines: 9")) {
                    Thread.onSpinWait();
                }
            });
            assertThat(rows(editor)).contains("x|7", "x|49000");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a b c d e   | a X c Y e | ]cdo              | a X c d e   | a X c Y e
            a b c d e   | a X c Y e | 2]cdp             | a b c d e   | a X c d e
            a b c d e   | a X c Y e | 9]c[cdo           | a X c d e   | a X c Y e
            a b c d e   | a X c Y e | ]cdo]c.u          | a X c d e   | a X c Y e
            a c         | a b c     | ]cdo              | a b c       | a b c
            a c         | a b c     | ]cdp              | a c         | a c
            a c         | a c d     | ]cdo              | a c d       | a c d
            b c         | a b c     | do                | a b c       | a b c
            ''          | a b       | do                | a b         | a b
            ''          | a b       | dp                | ''          | ''
            b c d       | a b X d e | :%diffget<CR>     | a b X d e   | a b X d e
            a b c d e   | a X Y Z e | :3diffget<CR>     | a b Y d e   | a X Y Z e
            a b c d e   | a X Y Z e | jVj:diffput<CR>   | a b c d e   | a b c Z e
            a b c e     | a X Y Z e | :3diffget 2<CR>   | a b Y Z e   | a X Y Z e
            a b c d     | a b X d   | d]c               | c d         | a b X d
            a b c d     | a X c d   | Gd[c              | a d         | a X c d
            a b         | a b       | d]c               | a b         | a b
            """)
    void differencesAreCopied(String one, String other, String keys, String oneAfter, String otherAfter)
            throws IOException {
        try (Headless editor = diff(lines(one), lines(other))) {
            editor.type(keys + ":wqa<CR>").outcome();
        }
        assertThat(Product.read(folder.resolve("f0"))).isEqualTo(lines(oneAfter));
        assertThat(Product.read(folder.resolve("f1"))).isEqualTo(lines(otherAfter));
    }

    @ParameterizedTest
    @CsvSource({
        "filler,4 differences",
        "icase,3 differences",
        "iwhiteeol,3 differences",
        "iwhite,2 differences",
        "iwhiteall,1 difference",
        "'iwhiteall,icase',No differences",
        "algorithm:patience,4 differences"
    })
    void diffoptSaysWhatCounts(String diffopt, String count) throws IOException {
        Files.writeString(folder.resolve("f0"), "é\n1\nb\n2\nc d\n3\nef\n");
        Files.writeString(folder.resolve("f1"), "É\n1\nb \n2\nc \td\n3\ne f\n");
        assertThat(Product.batch(folder, "diffsplit f1\nset diffopt=" + diffopt + "\ndiffupdate\nqa\n", "f0"))
                .isEqualTo(new Platform.Outcome(0, count + "\n", ""));
    }

    @Test
    void blankLinesCanBeIgnored() throws IOException {
        String lines = numbers(1, 20);
        try (Headless editor = diff(
                lines,
                lines.replace("\n5\n", "\n5\n\n \n")
                        .replace("\n14\n", "\n14\n\n")
                        .replace("16", "x"))) {
            assertThat(rows(editor.type(":set diffopt+=iblank,context:2<CR>")))
                    .startsWith("+-- 13 lines: 1|+-- 15 lines: 1", "14|14", "|", "15|15", "16|x");
            assertThat(editor.grid().style(50, 2)).isEqualTo(editor.grid().style(50, 1));
            assertThat(editor.type("]c").grid().cursorRow()).isEqualTo(4);
            assertThat(editor.type(":diffupdate<CR>").messageLine()).startsWith("1 difference");
        }
    }

    @Test
    void indentsCanSayWhereADifferenceStarts() throws IOException {
        String one = "/*\n * one\n */\na\n\n";
        String last = "/*\n * last\n */\nz\n";
        try (Headless editor = diff(one + last, one + "/*\n * new\n */\nn\n\n" + last)) {
            assertThat(rows(editor)).containsSequence("/*|/*", "| * new");
            assertThat(rows(editor.type(":set diffopt+=indent-heuristic<CR>")))
                    .containsSequence("|/*", "| * new", "| */", "|n", "|", "/*|/*");
        }
    }

    @Test
    void itStandsInForVimUnderGitsOwnVimdiffTool() throws IOException {
        Product.require("git");
        Files.writeString(folder.resolve(".gitconfig"), """
            [user]
            name = test
            email = test@example.invalid
            [difftool "vimdiff"]
            path = vireo
            [mergetool "vimdiff"]
            path = vireo
            """);
        Files.writeString(folder.resolve("conflict.sh"), CONFLICT);
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type(". ./conflict.sh; git difftool -y -t vimdiff HEAD~; echo diff=$?<CR>");
            tmux.await(screen -> screen.matches("(?s).*base +\\S *ours.*"), "the diff")
                    .type(":qa<CR>")
                    .await("diff=0");
            tmux.type("git merge -q other; git mergetool -t vimdiff; git show ':a file' | paste -s -d,<CR>");
            tmux.await(screen -> screen.matches("(?s).*ours +\\Sbase +\\Stheirs.*<<<<<<<.*"), "the four files");
            tmux.type("]c:diffget REMOTE<CR>:wqa<CR>").await("top,theirs,end");
        }
    }

    @Test
    void fourFilesCanBeMergedAndFiveCannot() throws IOException {
        try (Headless editor = diff("a\n1\nz\n", "a\nz\n", "a\n2\n3\nz\n", "a\n1\nz\n")) {
            assertThat(rows(editor)).startsWith("a|a|a|a", "1||2|1", "||3|", "z|z|z|z");
            assertThat(editor.type("jdo").messageLine()).startsWith("Say which buffer: 2 f1, 3 f2, 4 f3");
            assertThat(editor.type(":diffget f<CR>").messageLine()).startsWith("More than one buffer");
            assertThat(rows(editor.type("3do:diffput f1<CR>"))).startsWith("a|a|a|a", "2|2|2|1", "3|3|3|");
            assertThat(editor.type(":diffsplit f4<CR>").messageLine()).startsWith("At most 4 buffers");
            assertThat(rows(editor)).startsWith("a|a|a|a");
        }
    }

    @Test
    void windowsLeaveWhenTheyCloseOrGoElsewhere() throws IOException {
        try (Headless editor = diff(numbers(1, 40), numbers(1, 39))) {
            assertThat(rows(editor.type(":e other<CR>"))).startsWith("|1");
            assertThat(editor.type(":diffget<CR>").messageLine()).startsWith("This window is not in a diff");
            assertThat(rows(editor.type(":e f0<CR>:set diff<CR>"))).contains("40|");
            assertThat(editor.type(":set diffopt=wrong<CR>").messageLine()).contains("has no wrong");
            assertThat(editor.type(":q<CR>:set diff?<CR>").messageLine()).contains("nodiff");
        }
    }

    @Test
    void formattedFilesAreComparedAsSource() throws IOException {
        Files.writeString(folder.resolve("a.html"), "<b>One\n");
        Files.writeString(folder.resolve("b.html"), "<i>One\n");
        try (Headless editor = Product.PLATFORM.open(folder, "-d", "a.html", "b.html")) {
            assertThat(rows(editor)).startsWith("<b>One|<i>One");
            assertThat(rows(editor.type(":diffoff!<CR>"))).startsWith("One|One");
        }
    }

    @Test
    void itWorksAsGitsDifftoolAndMergetool() throws IOException {
        Product.require("git");
        // The settings are those of the manual.
        String manual = Product.read(Product.HOME.resolve("docs/diff.md"));
        int start = manual.indexOf("```ini\n") + "```ini\n".length();
        Files.writeString(
                folder.resolve(".gitconfig"),
                manual.substring(start, manual.indexOf("```", start))
                        + "[user]\nname = test\nemail = test@example.invalid\n");
        Files.writeString(folder.resolve("conflict.sh"), CONFLICT);
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type(". ./conflict.sh; git difftool HEAD~; echo diff=$?<CR>");
            tmux.await(screen -> screen.matches("(?s).*base +\\S *ours.*"), "the diff")
                    .type(":qa<CR>")
                    .await("diff=0");
            tmux.type("git merge -q other; git mergetool; echo first=$?<CR>").await("<<<<<<<");
            tmux.type(":cq<CR>").await("first=1");
            tmux.type("git mergetool; echo second=$?; git show ':a file' | paste -s -d,<CR>")
                    .await("<<<<<<<");
            tmux.type("]c:diffget REMOTE<CR>:wqa<CR>").await("second=0").await("top,theirs,end");
        }
    }

    private Headless diff(String... texts) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-n", "-d"));
        for (int index = 0; index < texts.length; index++) {
            Files.writeString(folder.resolve("f" + index), texts[index]);
            arguments.add("f" + index);
        }
        return Product.PLATFORM.open(folder, arguments.toArray(new String[0]));
    }

    /** The screen without the blanks and dashes that pad each window's rows. */
    private static List<String> rows(Headless editor) {
        return editor.screen().stream()
                .map(row -> row.replaceAll("[- ]*[|│]", "|").replaceAll("[- ]*$", ""))
                .toList();
    }

    private static String numbers(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> number + "\n")
                .collect(Collectors.joining());
    }

    private static String lines(String words) {
        return words.isEmpty() ? "" : words.replace(' ', '\n') + "\n";
    }
}
