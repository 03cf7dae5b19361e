package org.vireo.keys.tvx;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.window.Window;

/**
 * Writes a command file that turns one buffer's text, as it was at the start, into what it is now.
 *
 * <p>A command goes in as its keys only if those are sure to do the same again. Whatever else happens, such as an undo,
 * an ex command, a click or a loop that ^C cut short, goes in as the edits and {@link ReplayState} that it left.
 */
final class CommandLog {
    private final Tvx tvx;
    private @Nullable Recording recording;
    private boolean keysWillDo;

    CommandLog(Tvx tvx) {
        this.tvx = tvx;
    }

    /** An earlier log is kept as a backup, since it may be the very one that the user came to replay. */
    void start(Path file) {
        stop();
        Buffer buffer = tvx.cursor.buffer();
        attempt(file, () -> {
            requirePlain(buffer);
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                Files.move(file, file.resolveSibling(file.getFileName() + ".bak"), StandardCopyOption.ATOMIC_MOVE);
            }
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new IOException("it is not a plain file");
            }
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            recording = new Recording(file, buffer);
        });
        tvx.editor.onClose(this::stop);
    }

    void stop() {
        Recording ending = recording;
        recording = null;
        if (ending != null) {
            attempt(ending.file, ending::close);
        }
    }

    void beforeCommand() {
        Window window = tvx.cursor.window();
        Recording now = recording;
        // Rendered rows depend on the window's width.
        keysWillDo = now != null
                && now.buffer.equals(window.buffer())
                && !window.viewport().isRendered();
        if (now != null && keysWillDo) {
            attempt(now.file, now::catchUp);
        }
    }

    void keysWillNotDo() {
        keysWillDo = false;
    }

    void afterCommand(String keys) {
        Recording now = recording;
        if (now != null) {
            attempt(now.file, () -> {
                if (keysWillDo) {
                    now.command(keys);
                } else {
                    now.writeEdits();
                }
                now.out.flush();
            });
        }
    }

    private interface Writing {
        void run() throws IOException;
    }

    /** Trouble ends the log and nothing else, or a full disk would keep the user from editing. */
    private void attempt(Path file, Writing writing) {
        try {
            writing.run();
        } catch (IOException e) {
            tvx.get(Messages.class)
                    .error(EditorException.of("Cannot log to " + tvx.editor.nameOf(file), e)
                            .getMessage());
            Recording broken = recording;
            recording = null;
            if (broken != null) {
                broken.abandon();
            }
        }
    }

    private static void requirePlain(Buffer buffer) throws IOException {
        if (buffer.secret().isPresent()) {
            throw new IOException("the text is encrypted, and a log is not");
        }
    }

    private final class Recording {
        final Path file;
        final Buffer buffer;
        final OutputStream out;
        private final ReplayState facts = new ReplayState(tvx);
        private final List<Change> unwritten = new ArrayList<>();
        private final Subscription listening;

        /** The facts as a replay of the log so far would leave them. */
        private Map<String, Object> known = Map.of();

        private boolean edited;

        Recording(Path file, Buffer buffer) throws IOException {
            this.file = file;
            this.buffer = buffer;
            out = new BufferedOutputStream(Files.newOutputStream(file, LinkOption.NOFOLLOW_LINKS));
            write("@{version " + CommandFile.VERSION + "}@{length "
                    + buffer.text().length() + "}\n");
            listening = buffer.onChange(unwritten::add);
        }

        void catchUp() throws IOException {
            writeEdits();
            Map<String, Object> values = facts.values();
            String ending = "";
            for (Map.Entry<String, Object> fact : values.entrySet()) {
                Object value = fact.getValue();
                if (!value.equals(known.get(fact.getKey())) || (edited && ReplayState.isPlace(fact.getKey(), value))) {
                    Text text = value instanceof Text given ? given : Text.of(value.toString());
                    writeFact(fact.getKey() + (text.isEmpty() ? "" : " "), text);
                    ending = "\n";
                }
            }
            write(ending);
            known = values;
            edited = false;
        }

        void command(String keys) throws IOException {
            write(AtEncoding.encode(keys) + "\n");
            unwritten.clear();
            known = facts.values();
        }

        void writeEdits() throws IOException {
            requirePlain(buffer);
            for (Change change : unwritten) {
                writeFact("edit " + change.at() + " " + change.oldEnd() + " ", change.inserted());
                write("\n");
                edited = true;
            }
            unwritten.clear();
        }

        void close() throws IOException {
            listening.close();
            try (out) {
                writeEdits();
            }
        }

        void abandon() {
            try {
                unwritten.clear();
                close();
            } catch (IOException alreadyReported) {
                // The user has been told why the log ends here.
            }
        }

        private void writeFact(String head, Text value) throws IOException {
            write("@{" + head);
            AtEncoding.writeValue(value, out);
            write("}");
        }

        private void write(String text) throws IOException {
            out.write(Utf8.encode(text));
        }
    }
}
