package org.vireo.arrange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

class ArrangeTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} on {0}")
    @CsvFileSource(resources = "/arranging.txt", delimiter = '│', quoteCharacter = '§')
    void doesWhatVimDoes(String before, String keys, String after) throws IOException {
        assertThat(Product.afterTyping(folder, before.replace('→', '\t'), keys + "<Esc>i‸")
                        .replace('\t', '→'))
                .isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
        sort z       │ Not a flag of :sort: z
        sort /a/ /b/ │ Not a flag of :sort: /b/
        sort nx      │ Only one of the flags n, f, x, o and b may be given
        sort /a      │ The pattern lacks its closing /
        sort //      │ No previous pattern
        retab x      │ A tab stop must be a number: x
        retab -4     │ A tab stop must be from 1 to 9999: -4
        right wide   │ Not a number of columns: wide
        set nomodifiable¶sort │ Cannot make changes: modifiable is off
        """)
    void refusesBadArguments(String script, String complaint) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "b\na\n");
        assertThat(Product.printed(folder, script)).endsWith(complaint);
    }

    @Test
    void sortsManyLinesAsComparingThemDoes() throws IOException {
        Random random = new Random(1);
        List<String> lines = Stream.generate(() -> "same start ".repeat(random.nextInt(3))
                        + random.ints(random.nextInt(12), 0, 4)
                                .mapToObj(c -> "\0ab\u00e9".substring(c, c + 1))
                                .collect(Collectors.joining()))
                .limit(20_000)
                .toList();
        Files.write(folder.resolve("f.txt"), lines);
        Product.printed(folder, "sort¶w");
        assertThat(Files.readAllLines(folder.resolve("f.txt")))
                .isEqualTo(lines.stream().sorted().toList());
    }

    @Test
    void sortsManyNumbersAndKeepsEqualOnesInOrder() throws IOException {
        Random random = new Random(2);
        List<String> lines = IntStream.range(0, 5000)
                .mapToObj(line -> (random.nextLong() >> random.nextInt(64)) + " " + line)
                .toList();
        Files.write(folder.resolve("f.txt"), lines);
        Product.printed(folder, "sort n¶w");
        assertThat(Files.readAllLines(folder.resolve("f.txt")))
                .isEqualTo(lines.stream()
                        .sorted(Comparator.comparingLong(line -> Long.parseLong(line.substring(0, line.indexOf(' ')))))
                        .toList());
    }

    @Test
    void sortsByTheLocale() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "zoo\nBank\n\u00e4pfel\nberg\n");
        Platform.Outcome outcome = Product.PLATFORM.run(
                folder, Map.of("LC_ALL", "de_DE.UTF-8"), List.of("-e", "-s", "f.txt"), Utf8.encode("sort l\n%p\nq!\n"));
        assertThat(outcome.out()).isEqualTo("\u00e4pfel\nBank\nberg\nzoo\n");
    }

    @Test
    void leavesSortedTextUnmodified() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\nb\n");
        assertThat(Product.printed(folder, "sort¶retab¶left¶set modified?")).isEqualTo("nomodified");
    }

    @Test
    void givesWayToTheScriptOfTheSameName() throws IOException {
        Product.require("sort");
        assertThat(Product.afterTyping(folder, "a 2¶b 1", ":load sort<CR>:sort -k2<CR>"))
                .isEqualTo("b 1¶a 2");
    }

    @Test
    void anInterruptStopsASortAndLeavesTheLines() throws IOException, InterruptedException {
        String slow = "a".repeat(70) + " 1";
        try (Headless editor = Product.edit(folder, slow + "z\n" + slow + "b\n")) {
            editor.start(":sort /\\(a*\\)*\\1\\d/<CR>");
            Thread.sleep(200);
            assertThat(editor.type("<C-C>").screen()).startsWith(slow + "z", slow + "b");
        }
    }
}
