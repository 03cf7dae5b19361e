package org.vireo.persist;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.text.Utf8;

/**
 * The file that editors share. A writer first creates {@code NAME.new}, which keeps the others out, then merges into
 * it, and renames it. So a reader needs no lock, and never sees half a file.
 */
record PersistFile(Path path, Messages messages) {
    static final int MOST_BYTES = 64 << 20;

    /** A writer that takes longer than this has died. */
    private static final long PATIENCE_MILLIS = 3000;

    private static final long POLL_MILLIS = 10;

    Map<String, Entry> read() {
        try {
            String text = load();
            if (Format.isDamaged(text)) {
                merge(List.of(), MOST_BYTES);
            }
            return Format.parse(text);
        } catch (IOException e) {
            throw EditorException.of("Cannot use " + path, e);
        }
    }

    /** Of two entries with one subject, the later wins. */
    void merge(Collection<Entry> own, long mostBytes) {
        try {
            Path target = Files.exists(path) ? path.toRealPath() : path;
            Host.makePrivateFolder(requireNonNull(target.getParent()));
            Path next = target.resolveSibling(target.getFileName() + ".new");
            // What is not ours must not even get a file beside it.
            load();
            claim(next);
            try {
                String text = load();
                if (Format.isDamaged(text)) {
                    Path aside = Files.copy(
                            target,
                            Path.of(target + ".damaged"),
                            StandardCopyOption.REPLACE_EXISTING,
                            StandardCopyOption.COPY_ATTRIBUTES);
                    messages.error(path + " is damaged, and is set aside as " + aside.getFileName()
                            + "; what could be read is kept");
                }
                Map<String, Entry> all = Format.parse(text);
                own.forEach(entry -> all.merge(
                        entry.subject(), entry, (theirs, ours) -> theirs.time() > ours.time() ? theirs : ours));
                Files.write(
                        next, Format.write(all.values(), Math.min(mostBytes, MOST_BYTES)), StandardOpenOption.WRITE);
                Files.move(next, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                Files.deleteIfExists(next);
                throw e;
            }
        } catch (IOException e) {
            throw EditorException.of("Cannot use " + path, e);
        }
    }

    private String load() throws IOException {
        if (!Files.exists(path)) {
            return "";
        }
        if (Files.isRegularFile(path) && Files.size(path) <= MOST_BYTES) {
            String text = Utf8.decode(Files.readAllBytes(path));
            // A crash can leave a file short, or full of zeros.
            if (text.startsWith(Format.HEADER) || Format.HEADER.startsWith(text.replace("\0", ""))) {
                return text;
            }
        }
        throw new IOException("it is not a persist file that this Vireo knows, and is left alone");
    }

    private static void claim(Path next) throws IOException {
        for (long waited = 0; ; waited += POLL_MILLIS) {
            try {
                // The names of a user's files are private.
                Files.createFile(next, PathSyntax.NATIVE.permissions("rw-------"));
                return;
            } catch (FileAlreadyExistsException taken) {
                long modified = next.toFile().lastModified();
                if (modified != 0 && Math.abs(System.currentTimeMillis() - modified) > PATIENCE_MILLIS) {
                    Files.deleteIfExists(next);
                } else if (waited > 2 * PATIENCE_MILLIS) {
                    throw new IOException(next.getFileName() + " is in the way", taken);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            }
        }
    }
}
