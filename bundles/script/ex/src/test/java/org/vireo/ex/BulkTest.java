package org.vireo.ex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Work on all cores and in batches must leave everything just as the plain way does. */
class BulkTest {
    /**
     * This matches nothing more, but since it names a newline, it keeps a pattern off the paths that part the lines.
     */
    private static final String PLAINLY = "\\n\\{0}";

    private static final List<String> WORDS =
            List.of("red", "green", "user=ann", "user=", "é", "\uDCFF", "  ", "42", "\n", "\n\n");

    /** Enough of these make a piece too large to prepare in memory. */
    private static final String BULKY = "&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s/user=\\([a-z]*\\)@/who=<\\1>/g",
                "%s/red@/\\U&\\r/",
                "20,$-20s/e*@/-/.2",
                "%s/^@/> /",
                "%s/ *$@//g",
                "%s/\\cGREEN\\zs.@//g",
                "%s/rare@/common/",
                "%s/42@//gn",
                "%s/42@/" + BULKY + BULKY + BULKY + BULKY + BULKY + BULKY + "/g",
                "g/42red@/d",
                "5,$v/e\\|^$@/s/$/!/",
                "1;/last@/k z",
                "$|/rare@/k z"
            })
    void aSweepDoesWhatOneThreadDoes(String command) throws IOException {
        Random random = new Random(command.hashCode());
        StringBuilder text = new StringBuilder();
        while (text.length() < 1_300_000) {
            text.append(random.nextInt(60_000) == 0 ? "rare" : WORDS.get(random.nextInt(WORDS.size())));
        }
        Files.write(folder.resolve("f.txt"), Utf8.encode(text + "rare\nlast\nend\n"));
        String marks = "%dka|%dkb|%d\n"
                .formatted(1 + random.nextInt(9), 1 + random.nextInt(90_000), 1 + random.nextInt(90_000));

        assertThat(stateAfter(marks + command.replace("@", "")))
                .isEqualTo(stateAfter(marks + command.replace("@", PLAINLY)));
    }

    /** With an address of its own, the command is not batched. */
    @Test
    void aBatchedGlobalDeleteLeavesAllAsDeletingSinglyDoes() throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Files.writeString(
                    folder.resolve("g.txt"),
                    IntStream.range(0, 60)
                            .mapToObj(line -> " ".repeat(random.nextInt(3)) + (random.nextInt(3) == 0 ? "keep" : "drop")
                                    + line + "\n")
                            .collect(Collectors.joining()));
            String marks = random.ints(4, 1, 61)
                            .mapToObj(line -> line + "ma " + (char) ('a' + line % 26) + "\n")
                            .collect(Collectors.joining())
                    + (1 + random.nextInt(60)) + "\n";
            String state = "calc current(\"line\") current(\"column\")\nmarks\nregisters\n%p\n";
            String script = marks + "g/drop/@\n" + state + "u\n" + state + "redo\n" + state;
            Platform.Outcome singly = Product.batch(folder, script.replace("@", ".d"), "-N", "-n", "g.txt");
            assertThat(singly.status()).isZero();
            assertThat(Product.batch(folder, script.replace("@", "d"), "-N", "-n", "g.txt"))
                    .isEqualTo(singly);
        }
    }

    @Test
    void globalRunsCommandsAsIfEachWereTyped() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "x1\na\nx2\nx3\nb\nx4\nc\n");
        assertThat(Product.batch(folder, "5ka\ng/x/d\n%p\n'a=\nput 1|put 4\n%p\nq!\n", "-u", "NONE", "-n", "f.txt")
                        .out()
                        .replace('\n', ' '))
                .isEqualTo("a b c 2 a b c x4 x1 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        2,5s/c/x\\ry/ ; 2 6 3
            %s/[bd]/x/    ; 1 5 2
            2,4j          ; 2 2 3
        """)
    void theBracketMarksSpanTheRange(String command, String lines) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "aa\nbb\ncc\ndd\nee\n");
        assertThat(Product.batch(folder, command + "\n'[=\n']=\n'.=\nq!\n", "-u", "NONE", "-N", "-n", "f.txt")
                        .out())
                .isEqualTo(lines.replace(' ', '\n') + "\n");
    }

    @Test
    void aLongCommandShowsProgressAndObeysAnInterrupt() throws Exception {
        try (Headless editor = Product.edit(folder, "one\ntwo\n")) {
            editor.type("l").start(":2g/two/.!sleep 100\r");
            long deadline = System.nanoTime() + 30_000_000_000L;
            while (!editor.messageLine().startsWith("Working") && System.nanoTime() < deadline) {
                Thread.sleep(20);
            }
            assertThat(editor.messageLine()).matches("Working: 100%, \\d+ s \\(\\^C stops\\)");
            assertThat(editor.screen()).startsWith("one", "two");
            assertThat(editor.type("\003").messageLine()).contains("Interrupted");
        }
    }

    /** What is printed, the cursor, the marks and the text; then the same after an undo. */
    private String stateAfter(String commands) throws IOException {
        String state = ".=\nmarks\n";
        Platform.Outcome outcome = Product.batch(
                folder,
                commands + "\n" + state + "w! done\nu\n" + state + "w! undone\nq!\n",
                "-u",
                "NONE",
                "-N",
                "-n",
                "f.txt");
        assertThat(outcome.err()).isEmpty();
        assertThat(Files.mismatch(folder.resolve("undone"), folder.resolve("f.txt")))
                .isEqualTo(-1);
        return outcome.out() + Arrays.hashCode(Files.readAllBytes(folder.resolve("done")));
    }
}
