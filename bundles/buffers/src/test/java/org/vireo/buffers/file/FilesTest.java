package org.vireo.buffers.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.buffers.store.Rope;
import org.vireo.buffers.store.TextStore;

class FilesTest {
    private static final SafeWriter.Content NEW = out -> out.write("new".getBytes(UTF_8));
    private static final SafeWriter.Content FAILING = out -> {
        out.write(new byte[200_000]);
        throw new IOException("No space left on device");
    };

    @TempDir
    Path folder;

    private Path file;
    private SafeWriter writer;

    @BeforeEach
    void makeFile() throws IOException {
        file = Files.writeString(folder.resolve("file"), "old text");
        writer = new SafeWriter(new TextStore(folder, (path, sound) -> {}), folder);
    }

    @Property
    void decodingAndEncodingGiveBackTheBytes(@ForAll("awkward") String content, @ForAll boolean binary)
            throws IOException {
        TextStore store = new TextStore(Path.of("target"), (path, sound) -> {});
        FileForm.Decoded decoded = FileForm.decode(Rope.from(Text.of(content)), binary, store::builder);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        decoded.form().encode(decoded.text(), out);
        assertThat(out.toByteArray()).isEqualTo(Utf8.encode(content));
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.of("\r", "\n", "\r\n", "a", "\0", "\uFEFF", "\uDCFF")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Test
    void aFailedWriteOrAppendLeavesTheOldFileAndNothingElse() {
        assertThatThrownBy(() -> writer.write(file, FAILING)).hasMessageContaining("No space");
        assertThatThrownBy(() -> writer.append(file, FAILING)).hasMessageContaining("No space");
        assertThat(file).hasContent("old text");
        assertThat(folder.toFile().list()).containsExactly("file");
    }

    @Test
    void aHardLinkIsKeptAndSurvivesAFailure() throws IOException {
        Path twin = Files.createLink(folder.resolve("twin"), file);
        assertThatThrownBy(() -> writer.write(file, FAILING)).hasMessageContaining("No space");
        assertThat(twin).hasContent("old text");
        writer.write(file, NEW);
        assertThat(twin).hasContent("new");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "twin");
    }

    @Test
    void aSymbolicLinkIsWrittenThroughAndTheModeKept() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        writer.write(link, NEW);
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-----");
    }
}
