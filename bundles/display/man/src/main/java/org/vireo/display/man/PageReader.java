package org.vireo.display.man;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Encodings;

/** Reads the source of one page: unpacked, with the pages that it names by {@code .so} put in. */
final class PageReader {
    private static final int MOST_MEGABYTES = 4;
    private static final int MOST_FILES = 64;
    private static final List<String> COMPRESSIONS = List.of(".gz", ".bz2", ".xz", ".lzma", ".zst", ".Z");
    private static final Pattern INCLUSION = Pattern.compile("(?md)^\\.so[ \\t]+(\\S+).*\\n?");

    private final Path root;
    private final Set<Path> reading = new HashSet<>();
    private int bytesLeft = MOST_MEGABYTES << 20;
    private int filesLeft = MOST_FILES;

    /** Prepares to read a page of the manual in a folder. It can include nothing but other pages from there. */
    PageReader(Path root) {
        this.root = root.normalize();
    }

    /** The ending that says how a file is compressed; empty if it has none. */
    static String compression(String fileName) {
        return COMPRESSIONS.stream().filter(fileName::endsWith).findFirst().orElse("");
    }

    String read(Path file) {
        try {
            Path real = file.toRealPath();
            if (!reading.add(real)) {
                throw new EditorException(file + " includes itself");
            }
            if (filesLeft-- == 0) {
                throw new EditorException("A manual page may include at most " + MOST_FILES + " others");
            }
            String source = INCLUSION
                    .matcher(Encodings.decode(unpack(real)))
                    .replaceAll(request -> Matcher.quoteReplacement(
                            included(file, request.group(1)).map(this::read).orElse(request.group())));
            reading.remove(real);
            return source.isEmpty() || source.endsWith("\n") ? source : source + "\n";
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + file, e);
        }
    }

    private Optional<Path> included(Path includer, String name) {
        try {
            return Stream.of(name, name + ".gz")
                    .flatMap(candidate -> Stream.of(root.resolve(candidate), includer.resolveSibling(candidate)))
                    .map(Path::normalize)
                    .filter(file -> file.startsWith(root) && Topic.ofFile(file).isPresent())
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException noSuchName) {
            return Optional.empty();
        }
    }

    private byte[] unpack(Path file) throws IOException {
        String compression = compression(String.valueOf(file.getFileName()));
        if (!Files.isRegularFile(file)) {
            throw new IOException("Not a regular file");
        }
        if (!compression.isEmpty() && !compression.equals(".gz")) {
            throw new IOException("Only gzip can be unpacked");
        }
        try (InputStream stored = Files.newInputStream(file);
                InputStream in = compression.isEmpty() ? stored : new GZIPInputStream(stored)) {
            byte[] bytes = in.readNBytes(bytesLeft + 1);
            bytesLeft -= bytes.length;
            if (bytesLeft < 0) {
                throw new IOException("The page is over " + MOST_MEGABYTES + " MB");
            }
            return bytes;
        } catch (EOFException cutShort) {
            throw new IOException("The file is cut short", cutShort);
        }
    }
}
