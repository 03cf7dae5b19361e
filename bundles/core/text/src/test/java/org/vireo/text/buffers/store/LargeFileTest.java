package org.vireo.text.buffers.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Lines;

class LargeFileTest {
    private static final String CONTENT = "0123456789abcde\n".repeat(40_000);

    @TempDir
    Path folder;

    private Path file;
    private LargeFile large;

    @BeforeEach
    void open() throws IOException {
        file = Files.writeString(folder.resolve("large"), CONTENT);
        large = new LargeFile(file, new Cancellation());
    }

    private void copy() {
        large.startCopying(folder, sound -> {});
        assertThat(large.awaitCopy()).isTrue();
    }

    @Test
    void linesAreFoundBeforeTheyAreCounted() {
        Rope text = large.text();
        assertThat(Lines.last(text)).isEqualTo(CONTENT.length() - 16);
        assertThat(text.startOfLine(3)).isEqualTo(32);
        assertThat(text.isIndexed()).isFalse();
        copy();
        assertThat(text.isIndexed()).isTrue();
        assertThat(text.lineCount()).isEqualTo(40_000);
    }

    @Test
    void onceCopiedItNoLongerNeedsTheFile() throws IOException {
        copy();
        Files.writeString(file, "");
        large.text().verify();
        assertThat(large.text().string().equals(CONTENT)).isTrue();
    }

    @Test
    void aFewLinesAreVouchedForBeforeTheCopyAndOutlastARewrite() throws IOException {
        Rope lines = large.text().slice(65_520, 65_552);
        lines.verify();
        Files.writeString(file, "z".repeat(CONTENT.length()));
        assertThat(lines.string()).isEqualTo("0123456789abcde\n".repeat(2));
    }

    @Test
    void aLogThatGrowsIsStillSound() throws IOException {
        Files.writeString(file, "more\n", StandardOpenOption.APPEND);
        copy();
        large.text().verify();
        assertThat(large.text().length()).isEqualTo(CONTENT.length());
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 640_000})
    void aRewriteBeforeTheCopyIsRefused(int newLength) throws IOException {
        Rope text = large.text();
        assertThat(text.byteAt(0)).isEqualTo('0');
        Files.writeString(file, "z".repeat(newLength));
        copy();
        assertThatThrownBy(text::verify).hasMessageContaining("changed while it was being read");
    }
}
