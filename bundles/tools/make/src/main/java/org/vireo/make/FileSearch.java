package org.vireo.make;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.buffer.Secrets;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.ByteScan;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Encodings;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/**
 * Finds a pattern in files, on every core. A file whose bytes are already what a buffer would hold is searched as it
 * is; the others are left to the editor's thread, which reads them as it would for a buffer.
 */
final class FileSearch {
    private static final int LARGEST_READ_WHOLE = 8 << 20;
    private static final int PROBED_BYTES = 4096;
    private static final int LONGEST_QUOTED = 1024;

    private final Editor editor;
    private final Cancellation cancellation;
    private final Pattern pattern;
    private final boolean allInLine;
    private final long most;

    /** The text of each buffer, by what identifies its file under any name. */
    private final Map<Object, Text> loaded = new HashMap<>();

    private final List<String> troubles = new ArrayList<>();
    private final AtomicInteger taken = new AtomicInteger();
    private final AtomicLong matches = new AtomicLong();

    FileSearch(Editor editor, Pattern pattern, boolean allInLine, long most) {
        this.editor = editor;
        this.pattern = pattern;
        this.allInLine = allInLine;
        this.most = most;
        cancellation = editor.cancellation();
    }

    List<Diagnostic> in(List<Path> files) {
        for (Buffer buffer : editor.get(Buffers.class).list()) {
            buffer.file().ifPresent(file -> loaded.put(identity(file), buffer.text()));
        }
        AtomicReferenceArray<List<Diagnostic>> results = new AtomicReferenceArray<>(files.size());
        share(files, results);
        List<Diagnostic> found = new ArrayList<>();
        for (int index = 0; index < files.size() && found.size() < most; index++) {
            cancellation.check(index, files.size());
            List<Diagnostic> ready = results.get(index);
            found.addAll(ready != null ? ready : searchDecoded(files.get(index)));
        }
        return found.subList(0, (int) Math.min(most, found.size()));
    }

    /** What kept files from being searched, if anything did. */
    Optional<String> trouble() {
        String more = troubles.size() > 1 ? ", and " + (troubles.size() - 1) + " more" : "";
        return troubles.stream().findFirst().map(first -> first + more);
    }

    private void share(List<Path> files, AtomicReferenceArray<List<Diagnostic>> results) {
        int helpers = pattern.isLineByLine()
                ? Math.min(files.size(), Runtime.getRuntime().availableProcessors()) - 1
                : 0;
        List<CompletableFuture<Void>> running = new ArrayList<>();
        try {
            for (int helper = 0; helper < helpers; helper++) {
                running.add(CompletableFuture.runAsync(
                        () -> work(files, results), task -> editor.scopeOf(this).startThread("vireo-grep", task)));
            }
            work(files, results);
            running.forEach(cancellation::await);
        } finally {
            taken.set(files.size());
        }
    }

    private void work(List<Path> files, AtomicReferenceArray<List<Diagnostic>> results) {
        for (int index = taken.getAndIncrement();
                index < files.size() && matches.get() < most;
                index = taken.getAndIncrement()) {
            cancellation.check(index, files.size());
            Path file = files.get(index);
            Optional<Text> text = plainText(file);
            if (text.isPresent()) {
                List<Diagnostic> found = search(file, text.get());
                results.set(index, found);
                matches.addAndGet(found.size());
            }
        }
    }

    /** Empty if the file needs more than reading. What is no ordinary file, or is encrypted, has no text to search. */
    private Optional<Text> plainText(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            Text edited = loaded.get(Objects.requireNonNullElse(facts.fileKey(), file));
            if (edited != null || !facts.isRegularFile()) {
                return Optional.of(edited == null ? Text.EMPTY : edited);
            }
            boolean whole = facts.size() <= LARGEST_READ_WHOLE;
            byte[] bytes = new byte[(whole ? (int) facts.size() : PROBED_BYTES) + 1];
            int length;
            try (InputStream in = new FileInputStream(file.toFile())) {
                length = in.readNBytes(bytes, 0, bytes.length);
            }
            if (isEncrypted(bytes)) {
                return Optional.of(Text.EMPTY);
            }
            if (length == bytes.length) {
                return Optional.empty();
            }
            Text text = Text.of(bytes).slice(0, length);
            if (isBinary(text) || isPlain(bytes, text)) {
                bytes[length] = '\n';
                return Optional.of(
                        length == 0 || bytes[length - 1] == '\n'
                                ? text
                                : Text.of(bytes).slice(0, length + 1L));
            }
            return Optional.empty();
        } catch (IOException missingOrUnreadable) {
            return Optional.ofNullable(loaded.get(file));
        }
    }

    private List<Diagnostic> searchDecoded(Path file) {
        Optional<Text> plain = plainText(file);
        Buffers buffers = editor.get(Buffers.class);
        try {
            if (plain.isPresent()) {
                return search(file, plain.get());
            }
            // Only an ordinary file is read as bytes first, to see whether it is binary.
            Text stored = FileProtocol.urlOf(file).isPresent() ? Text.EMPTY : buffers.read(file, true);
            return search(file, isBinary(stored) ? stored : buffers.read(file));
        } catch (Cancelled interrupted) {
            throw interrupted;
        } catch (EditorException unreadable) {
            troubles.add(unreadable.getMessage());
            return List.of();
        }
    }

    private List<Diagnostic> search(Path file, Text text) {
        List<Diagnostic> found = new ArrayList<>();
        Pattern.Matcher matcher = pattern.matcher(text);
        long line = 1;
        long lineStart = 0;
        long lineEnd = -1;
        String quoted = "";
        for (Optional<Match> next = matcher.first(0, text.length()); next.isPresent() && found.size() < most; ) {
            cancellation.check();
            Match match = next.get();
            if (match.start() > lineEnd) {
                long start = text.lineStart(match.start());
                line += text.slice(lineStart, start).lineCount();
                lineStart = start;
                lineEnd = text.lineEnd(start);
                quoted = text.string(
                        start, lineEnd - start > LONGEST_QUOTED ? Chars.start(text, start + LONGEST_QUOTED) : lineEnd);
            }
            long lastStart = match.end() > lineEnd ? text.lineStart(match.end()) : lineStart;
            Diagnostic.Details end = new Diagnostic.Details(
                    line + text.slice(lineStart, lastStart).lineCount(), match.end() - lastStart + 1, '\0', 0, "", "");
            found.add(new Diagnostic(file, line, match.start() - lineStart + 1, ColumnUnit.BYTES, quoted, true, end));
            long after = match.end() > match.start() ? match.end() : Chars.next(text, match.start());
            next = matcher.following(allInLine ? Math.min(after, lineEnd + 1) : lineEnd + 1, text.length());
        }
        return found;
    }

    private static Object identity(Path file) {
        try {
            return Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
        } catch (IOException notWrittenYet) {
            return file;
        }
    }

    private static boolean isEncrypted(byte[] bytes) {
        int magic = Secrets.MAGIC.length();
        return bytes.length > magic + 1
                && bytes[magic] < '\t'
                && new String(bytes, 0, magic, ISO_8859_1).equals(Secrets.MAGIC);
    }

    private static boolean isBinary(Text stored) {
        for (byte probed : stored.bytes(0, Math.min(stored.length(), PROBED_BYTES))) {
            if (probed == 0) {
                return Encodings.wide(stored).isEmpty();
            }
        }
        return false;
    }

    /** Whether it is UTF-8 with no byte order mark, whose first line does not end as on DOS or an old Mac. */
    private static boolean isPlain(byte[] bytes, Text text) {
        int length = (int) text.length();
        int firstEnd = ByteScan.nextNewline(bytes, 0, length);
        for (int at = 0; at < firstEnd; at++) {
            if (bytes[at] == '\r' || bytes[at] == 0) {
                return false;
            }
        }
        for (int at = ByteScan.nextNonAscii(bytes, 0, length); at < length; ) {
            int codePoint = Utf8.codePointAt(text, at);
            if (Utf8.isRaw(codePoint) || codePoint == 0xFEFF) {
                return false;
            }
            at = ByteScan.nextNonAscii(bytes, at + Utf8.length(codePoint), length);
        }
        return true;
    }
}
