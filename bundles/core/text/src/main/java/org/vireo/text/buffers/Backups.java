package org.vireo.text.buffers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.BufferFocus;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.FileNameResolver;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Risk;

/** {@code :backup}. */
final class Backups {
    static final ExCommand COMMAND = ExCommand.of(
                    "backup",
                    ExCommand.Range.NONE,
                    "Copy this buffer's file, as it is on disk, to where the option backup says: by default, its name with .bak added.",
                    Backups::run)
            .rated(Risk.CONTAINED);

    private Backups() {}

    private static void run(ExCall call) {
        Buffer buffer = call.editor().service(BufferFocus.class).buffer(call.editor());
        Path file = buffer.file().orElseThrow(() -> new EditorException("No file name"));
        Object setting = buffer.settings().get(OptionKeys.BACKUP);
        Path copy = setting instanceof String pattern
                ? named(call, pattern)
                : file.resolveSibling(file.getFileName() + ".bak");
        if (copy.equals(file)) {
            throw new EditorException("The option backup names the file itself");
        }

        try {
            if (Files.isRegularFile(file)) {
                ((BufferList) call.get(Buffers.class)).writer().copy(file, copy, setting instanceof String);
            }
        } catch (IOException e) {

            throw EditorException.of("Cannot write " + call.editor().nameOf(copy), e);
        }
    }

    /** After an N, the name gets a number one higher than any that it has had. */
    private static Path named(ExCall call, String pattern) {
        boolean numbered = pattern.startsWith("N");
        Path stem = call.editor()
                .service(FileNameResolver.class)
                .resolve(call.editor(), pattern.substring(numbered ? 1 : 0));
        if (!numbered) {
            return stem;
        }
        String start = String.valueOf(stem.getFileName());
        long highest = Stream.of(Objects.requireNonNullElse(
                        stem.resolveSibling(".").toFile().list(), new String[0]))
                .filter(name ->
                        name.startsWith(start) && name.substring(start.length()).matches("\\d{1,15}"))
                .mapToLong(name -> Long.parseLong(name.substring(start.length())))
                .max()
                .orElse(0);
        return stem.resolveSibling(start + (highest + 1));
    }
}
