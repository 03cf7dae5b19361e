package org.vireo.text.buffers.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.text.buffers.store.Rope;
import org.vireo.text.buffers.store.TextStore;

class FilesTest {
    private static final String OLD = "old text\n".repeat(1000);
    private static final String NEW = "new\n".repeat(1500);

    @TempDir
    Path folder;

    private final TextStore store = new TextStore(Path.of("target"), new Cancellation(), (path, sound) -> {});

    @Property(tries = 3000)
    void decodingAndEncodingGiveBackTheBytes(
            @ForAll("awkward") String content, @ForAll("requests") FileForm.Wanted wanted) {
        Transcoding transcoding = new Transcoding(store::builder, new Cancellation());
        FileForm.Decoded decoded = FileForm.decode(Rope.from(Text.of(content)), wanted, transcoding);
        assertThat(decoded.form().encode(decoded.text(), transcoding).string())
                .isEqualTo(Utf8.decode(Utf8.encode(content)));
    }

    /** The first line's end falls on, just before and just after the seam between two runs. */
    @ParameterizedTest
    @ValueSource(ints = {65_534, 65_535, 65_536, 65_537, 131_071})
    void lineEndsAreFoundAtAnyDistance(int width) {
        Transcoding transcoding = new Transcoding(store::builder, new Cancellation());
        String line = "x".repeat(width);
        Map.of("\r\nb\r\n", "dos", "\r\nb", "dos", "\r\nb\n", "unix", "\nb\r\n", "unix", "", "unix")
                .forEach((rest, kind) -> {
                    FileForm.Decoded decoded = FileForm.decode(
                            Rope.from(Text.of(line + rest)), new FileForm.Wanted("text", "", List.of()), transcoding);
                    assertThat(decoded.form().lineEnds()).isEqualTo(kind);
                    assertThat(decoded.text().string().contains("\r"))
                            .isEqualTo(kind.equals("unix") && rest.contains("\r"));
                    assertThat(decoded.form()
                                    .encode(decoded.text(), transcoding)
                                    .isSameAs(Text.of(line + rest)))
                            .isTrue();
                });
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.of(
                        "\r",
                        "\n",
                        "\r\n",
                        "a",
                        "\0",
                        "\uFEFF",
                        "\uDCFF",
                        "\uDCFE",
                        "\uDCFF\uDCFE",
                        "\uDCD8",
                        "\uDC81",
                        "\uDC80",
                        "é")
                .list()
                .ofMaxSize(10)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<FileForm.Wanted> requests() {
        return Arbitraries.of("text", "binary")
                .flatMap(lineEnds -> Arbitraries.of("", "", "utf-16le", "shift_jis", "windows-1252")
                        .map(encoding -> new FileForm.Wanted(lineEnds, encoding, List.of("latin1", "windows-1252"))));
    }

    /** At each step in turn, the disk is looked at as a kill would leave it, and then the step fails. */
    @ParameterizedTest
    @ValueSource(strings = {"replace", "new", "in place", "append"})
    void aFaultOrAKillAtAnyStepLosesNothing(String way) throws IOException {
        boolean faulted = true;
        int failures = 0;
        for (int step = 1; faulted; step++) {
            Path home = Files.createDirectory(folder.resolve("step" + step));
            Path file = Files.createDirectory(home.resolve("work")).resolve("file");
            String before = way.equals("new") ? null : Files.readString(Files.writeString(file, OLD));
            String after = way.equals("append") ? OLD + NEW : NEW;
            SafeCopies copies = new SafeCopies(
                    Disk.REAL, home.resolve("copies"), home.resolve("copies").resolveSibling("spare"));
            AtomicInteger left = new AtomicInteger(step);
            Disk faulty =
                    faultyDisk(left, () -> assertThat(survivor(file, copies)).isIn(before, after));
            SafeWriter writer = new SafeWriter(
                    faulty,
                    store,
                    new SafeCopies(faulty, copies.folder(), copies.folder().resolveSibling("spare")));
            try {
                if (way.equals("append")) {
                    writer.append(file, Text.of(NEW));
                } else {
                    writer.write(
                            file,
                            Text.of(NEW),
                            way.equals("in place") ? SafeWriter.InPlace.YES : SafeWriter.InPlace.AUTO);
                }
                assertThat(contentOf(file)).isEqualTo(after);
            } catch (IOException e) {
                failures++;
                assertThat(e).hasMessage("No space left on device");
                assertThat(contentOf(file)).isEqualTo(before);
            }
            assertThat(copies.leftOver()).isEmpty();
            assertThat(file.getParent().toFile().list()).isSubsetOf("file");
            faulted = left.get() <= 0;
        }
        assertThat(failures).isGreaterThanOrEqualTo(4);
    }

    @Test
    void aHardLinkIsKeptUnlessBackupcopySaysNo() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), OLD);
        Path twin = Files.createLink(folder.resolve("twin"), file);
        writer().write(file, Text.of("one"), SafeWriter.InPlace.AUTO);
        writer().write(file, Text.of("two"), SafeWriter.InPlace.NO);
        assertThat(twin).hasContent("one");
        assertThat(file).hasContent("two");
    }

    @Test
    void aSymbolicLinkIsWrittenThroughAndModeAndAttributesAreKept() throws IOException {
        Path file = Files.write(folder.resolve("file"), new byte[10]);
        boolean attributes = true;
        try {
            Files.setAttribute(file, "user:origin", "here".getBytes(UTF_8));
        } catch (IOException | UnsupportedOperationException notOnThisFileSystem) {
            attributes = false;
        }
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r-xr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        writer().write(link, Text.of("new"), SafeWriter.InPlace.AUTO);
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("r-xr-----");
        if (attributes) {
            assertThat((byte[]) Files.getAttribute(file, "user:origin"))
                    .asString()
                    .isEqualTo("here");
        }
    }

    @Test
    void whatADeadEditorLeftBesideAFileIsClearedAway() throws IOException {
        Files.createFile(folder.resolve(".vireo-999999999-1"));
        Files.createFile(folder.resolve(".vireo-1-1"));
        writer().write(folder.resolve("file"), Text.of("new"), SafeWriter.InPlace.AUTO);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", ".vireo-1-1");
    }

    private SafeWriter writer() {
        return new SafeWriter(
                Disk.REAL,
                store,
                new SafeCopies(
                        Disk.REAL,
                        folder.resolve("copies"),
                        folder.resolve("copies").resolveSibling("spare")));
    }

    /** A failing write gets half way first. */
    private static Disk faultyDisk(AtomicInteger stepsLeft, Runnable inspect) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (stepsLeft.decrementAndGet() != 0) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            if (method.getName().equals("write") && arguments[1] instanceof Text text) {
                Disk.REAL.write((FileChannel) arguments[0], text.slice(0, text.length() / 2));
            }
            inspect.run();
            throw new IOException("No space left on device");
        };
        return (Disk) Proxy.newProxyInstance(Disk.class.getClassLoader(), new Class<?>[] {Disk.class}, handler);
    }

    /** What recovery would offer: the safe copy if there is one, and else the file. */
    private static String survivor(Path file, SafeCopies copies) {
        return copies.leftOver().stream()
                .findFirst()
                .map(copy -> contentOf(file).substring(0, (int) copy.kept())
                        + contentOf(copy.path()).substring(copy.headLength()))
                .orElse(contentOf(file));
    }

    private static String contentOf(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
