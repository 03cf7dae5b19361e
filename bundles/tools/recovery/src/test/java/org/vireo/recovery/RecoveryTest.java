package org.vireo.recovery;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Unsaved text, after an editor has ended against the user's will. */
class RecoveryTest {
    @TempDir
    Path folder;

    @Test
    void textCursorAndUndoComeBackEvenIfTheFileHasChanged() throws IOException {
        crash("one\r\ntwo\r\n", "xjAX<Esc>Ay<Esc>u:w<CR>Onew<Esc>uk0lii");
        Files.writeString(folder.resolve("f.txt"), "theirs\n");
        Platform.Outcome outcome =
                recover("calc current(\"line\") current(\"column\") ff\n%p\nu\nu\n%p\nu\n%p\nu\n%p\nq\n");
        assertThat(outcome.out()).isEqualTo("1 3 dos\nnie\ntwoX\n" + "ne\ntwo\n" + "one\ntwo\n" + "theirs\n");
        assertThat(outcome.err())
                .isEqualTo("Recovered f.txt; the file has changed since, and undoing everything shows how\n");
    }

    @Test
    void whatWasUndoneCanBeRedone() throws IOException {
        crash("a\n", "Ab<Esc>Ac<Esc>u");
        assertThat(recover("p\nredo\np\nwq\n").out()).isEqualTo("ab\nabc\n");
        assertThat(journals()).isEmpty();
    }

    @Test
    void recoveredTextStaysRecoverableUntilItIsWritten() throws IOException {
        crash("a\n", "Ab");
        assertThat(recover("q!\n").err()).isEqualTo("vireo: the unsaved text of f.txt is kept: vireo -r f.txt\n");
        assertThat(recover("wq\n")).isEqualTo(new Platform.Outcome(0, "", ""));
        assertThat(folder.resolve("f.txt")).hasContent("ab\n");
        assertThat(recover("")).isEqualTo(new Platform.Outcome(1, "", "Nothing to recover for f.txt\n"));
        assertThat(store().toFile().list()).isEmpty();
    }

    @Test
    void aBufferWithoutAFileIsListedAndRecoveredByNumber() {
        Product.PLATFORM.open(folder).type("ijotting").close();
        for (String flag : List.of("-r", "-L")) {
            assertThat(Product.PLATFORM
                            .run(folder, Map.of(), List.of(flag), new byte[0])
                            .out())
                    .matches("  1  [-\\d]+ [\\d:]+  \\[No Name]\n");
        }
        assertThat(Product.batch(folder, "wq kept\n", "-r", "1").status()).isZero();
        assertThat(folder.resolve("kept")).hasContent("jotting\n");
        assertThat(Product.batch(folder, "", "-r").out()).isEqualTo("Nothing to recover\n");
    }

    @Test
    void aNumberKeepsItsMeaningWhileOthersAreRecovered() {
        for (String name : List.of("a", "b", "c")) {
            Product.PLATFORM.open(folder, name).type("i" + name).close();
        }
        List<String> listed = Product.batch(folder, "", "-r").out().lines().toList();
        for (int number = 1; number <= listed.size(); number++) {
            String name = listed.get(number - 1).replaceFirst(".* ", "");
            assertThat(Product.batch(folder, "wq\n", "-r", String.valueOf(number))
                            .status())
                    .isZero();
            assertThat(folder.resolve(name)).hasContent(name);
        }
        assertThat(listed).hasSize(3);
    }

    @Test
    void aJournalFollowsARename() throws IOException {
        crash("a\n", "Ab<Esc>:f g.txt<CR>Ac");
        assertThat(Product.batch(folder, "wq\n", "-r", "g.txt").status()).isZero();
        assertThat(folder.resolve("g.txt")).hasContent("abc\n");
    }

    @Test
    void openingOffersRecoveryOnlyIfTheTextDiffers() throws IOException {
        crash("a\nb\n", "Ax");
        Platform.Outcome offered = Product.batch(folder, "journal diff\n", "f.txt");
        assertThat(offered.err()).contains("f.txt has unsaved text from ", ":recover");
        assertThat(offered.out()).endsWith("-a\n+ax\n b\n");
        Files.writeString(folder.resolve("f.txt"), "ax\nb\n");
        assertThat(Product.batch(folder, "", "f.txt").err()).isEmpty();
        assertThat(journals()).isEmpty();
    }

    @Test
    void aLargeJournalIsOfferedWithoutBeingCompared() throws IOException {
        String rest = "a line of it\n".repeat(1_400_000);
        crash("a\n" + rest, "Ax<Esc>:preserve<CR>");
        Files.writeString(folder.resolve("f.txt"), "ax\n" + rest);

        assertThat(Product.batch(folder, "", "f.txt").err()).contains("f.txt has unsaved text from ");
        assertThat(recover("1p\nq!\n").out()).isEqualTo("ax\n");
    }

    @Test
    void aJournalCanBeDeletedUnread() throws IOException {
        crash("a\n", "Ax");
        Product.batch(folder, "journal delete f.txt\n");
        assertThat(journals()).isEmpty();
    }

    @Test
    void aDeliberateQuitLeavesNothingUnlessPreserved() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\n");
        Product.batch(folder, "s/a/b/\nq!\n", "f.txt");
        assertThat(store().toFile().list()).isEmpty();
        Product.batch(folder, "s/a/c/\npreserve\nq!\n", "-n", "f.txt");
        assertThat(recover("p\n").out()).isEqualTo("c\n");
    }

    @Test
    void preservedTextOutlastsReadingTheFileAgain() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\n");
        Product.batch(folder, "s/a/c/\npreserve\ne!\nq\n", "f.txt");
        assertThat(recover("p\n").out()).isEqualTo("c\n");
    }

    @Test
    void noJournalIsKeptIfNoneIsWanted() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\n");
        Product.PLATFORM.open(folder, "-n", "f.txt").type("x").close();
        assertThat(store()).doesNotExist();
        crash("a\n", "x:setlocal noswapfile<CR>ib");
        assertThat(journals()).isEmpty();
    }

    @Test
    void onlyTheUserCanReadAJournal() throws IOException {
        crash("a\n", "x");
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(journals().get(0))))
                .isEqualTo("rw-------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(store())))
                .isEqualTo("rwx------");
    }

    @Test
    void withSyncEachCommandIsOnTheDiskBeforeTheNext() {
        assertThat(Product.batch(folder, "set sync\na durable\n!cat .local/state/vireo/recovery/*.journal\n")
                        .out())
                .contains("durable");
    }

    @Test
    void aFileOpenElsewhereGetsAWarningAndItsJournalIsLeftAlone() throws IOException {
        try (Headless first = Product.edit(folder, "a\n").type("x:preserve<CR>")) {
            Files.createSymbolicLink(folder.resolve("link"), folder.resolve("f.txt"));
            assertThat(Product.batch(folder, "", "link").err()).startsWith("link is open in another Vireo, process ");
            assertThat(recover("").err()).contains("it is still open in process");
        }
    }

    /** As a kill, a full disk or a bad sector would leave it. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aJournalTornOrDamagedAtAnyByteGivesBackItsSoundPartAndSaysSo(boolean torn) throws IOException {
        crash("a\n", "Ab<Esc>Ac");
        Path journal = journals().get(0);
        byte[] whole = Files.readAllBytes(journal);
        List<String> texts = new ArrayList<>();
        int silent = 0;
        for (int at = "vireo-journal 1\n".length(); at < whole.length; at++) {
            byte[] harmed = Arrays.copyOf(whole, torn ? at : whole.length);
            harmed[torn ? 0 : at] ^= (byte) (torn ? 0 : 0x10);
            Files.write(journal, harmed);
            Platform.Outcome outcome = recover("p\nq!\n", "-n");
            assertThat(outcome.err()).doesNotContain("failed");
            silent += outcome.err().matches("(?s).*(torn off|damaged|Nothing can be recovered).*") ? 0 : 1;
            texts.add(outcome.out());
        }
        assertThat(texts).isSorted().isSubsetOf("", "a\n", "ab\n", "abc\n").contains("ab\n", "abc\n");
        // A cut between two records looks like any journal's end.
        assertThat(silent).isLessThan(torn ? 15 : 1);
    }

    @Test
    void aLargeStartingTextThatWasNotAllWrittenComesFromTheFileOrIsMarkedMissing() throws IOException {
        crash("0123456789abcde\n".repeat(400_000), "ityped");
        Path journal = journals().get(0);
        String whole = Files.readString(journal, ISO_8859_1);
        assertThat(recover("1p\n$p\nq!\n", "-n").out()).isEqualTo("typed0123456789abcde\n0123456789abcde\n");
        Files.write(journal, withoutLaterBase(whole.getBytes(ISO_8859_1)));
        assertThat(recover("1p\n$p\nq!\n", "-n"))
                .isEqualTo(new Platform.Outcome(0, "typed0123456789abcde\n0123456789abcde\n", ""));
        Files.writeString(folder.resolve("f.txt"), "other\n");
        Platform.Outcome partial = recover("1p\n$p\nq!\n", "-n");
        assertThat(partial.out()).startsWith("typed0123456789abcde\n???");
        assertThat(partial.err()).contains("the journal lacks");
    }

    @Test
    void aJournalOfALaterFormatIsLeftAlone() throws IOException {
        crash("a\n", "x");
        Files.writeString(journals().get(0), "vireo-journal 2\n");
        assertThat(Product.batch(folder, "", "f.txt").err()).contains("needs a later Vireo");
        assertThat(journals()).hasSize(1);
    }

    @Test
    void aJournalThatCannotBeKeptIsReportedAndTriedAgain() throws IOException {
        Files.createDirectories(store().getParent());
        Files.createFile(store());
        try (Headless editor = Product.edit(folder, "ab\n")) {
            assertThat(editor.type("x:preserve<CR>").screen())
                    .anyMatch(row -> row.startsWith("Cannot keep a journal of f.txt"));
            Files.delete(store());
        }
        assertThat(recover("p\n").out()).isEqualTo("b\n");
    }

    @Test
    void aWriteThatWasCutShortIsOfferedBack() throws IOException {
        Path file = Files.writeString(folder.resolve("f.txt"), "half").toRealPath();
        Path copies = Files.createDirectories(folder.resolve(".local/state/vireo/overwritten"));
        Files.writeString(
                copies.resolve("999999999-1.old"),
                "vireo-overwritten 1\n" + URLEncoder.encode(file.toString(), UTF_8) + "\n0\nwhole\n");
        assertThat(Product.batch(folder, "", "-r").out()).contains("cut short: f.txt");
        assertThat(Product.batch(folder, "recover\nwq\n", "f.txt").err()).startsWith("A write of f.txt was cut short");
        assertThat(file).hasContent("whole\n");
        assertThat(copies).isEmptyDirectory();
    }

    @Test
    void aLastingSessionKeepsRetainedBuffers() {
        String where = "set sessionpath=~/sessions";
        assertThat(Product.batch(
                        folder,
                        "calc newsession\na plan\nset retain\nq\n",
                        "--cmd",
                        where,
                        "--session",
                        "work",
                        "notes"))
                .isEqualTo(new Platform.Outcome(0, "True\n", "vireo: notes is retained: vireo --session work\n"));
        assertThat(folder.resolve("notes")).doesNotExist();
        assertThat(folder.resolve("sessions")).isNotEmptyDirectory();
        assertThat(Product.batch(
                                folder,
                                "calc newsession session filename _\nset noretain\nwq\n",
                                "--cmd",
                                where,
                                "--session",
                                "work")
                        .out())
                .isEqualTo("False work notes plan\n");
        assertThat(folder.resolve("sessions")).isEmptyDirectory();
        assertThat(Product.batch(folder, "a x\nset retain\nq\n").err()).startsWith("No write since last change");
    }

    private static byte[] withoutLaterBase(byte[] journal) {
        ByteBuffer in = ByteBuffer.wrap(journal);
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        int at = "vireo-journal 1\n".length();
        kept.write(journal, 0, at);
        for (int parts = 0; at < journal.length; ) {
            int length = 9 + in.getInt(at + 1);
            kept.write(journal, at, journal[at] == 'B' && parts++ > 0 ? 0 : length);
            at += length;
        }
        return kept.toByteArray();
    }

    private void crash(String text, String keys) throws IOException {
        Product.edit(folder, text).type(keys).close();
    }

    private Platform.Outcome recover(String script, String... flags) {
        return Product.batch(
                folder,
                script,
                Stream.concat(Stream.of(flags), Stream.of("-N", "-r", "f.txt")).toArray(String[]::new));
    }

    private Path store() {
        return folder.resolve(".local/state/vireo/recovery");
    }

    private List<Path> journals() throws IOException {
        try (Stream<Path> all = Files.list(store())) {
            return all.filter(file -> file.toString().endsWith(".journal")).toList();
        }
    }

    @Test
    void stoppingTheBundleLeavesNothingBehindAndStartingItKeepsTheUnsavedTextAgain() {
        Path journals = folder.resolve(".local/state/vireo/recovery");
        try (Platform platform = new Platform(Product.HOME, folder, Map.of())) {
            try (Headless editor = platform.open(folder, "new.txt")) {
                assertThat(editor.type("ione<Esc>:bundle stop recovery<CR>").messageLine())
                        .startsWith("Stopped");
                assertThat(journals).isEmptyDirectory();
                assertThat(editor.type("atwo<Esc>:q<CR>").messageLine()).startsWith("No write since last change");
                editor.type(":bundle start recovery<CR>athree<Esc>");
            }
            assertThat(platform.run(folder, Map.of(), List.of("-es", "-r", "new.txt"), Utf8.encode("%p\nq!\n"))
                            .out())
                    .isEqualTo("onetwothree\n");
        }
    }
}
