package org.vireo.script.js.packages;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.EditorException;

/** A fresh folder that a plugin's files are gathered in. Nothing that they say can put one outside it. */
final class Staging {
    private static final long MOST_BYTES = 1L << 30;
    private static final int MOST_FILES = 200_000;

    private final Path folder;
    private final String source;
    private final Cancellation cancellation;

    /** Made last, so that no file is written through one. */
    private final Map<Path, Path> links = new LinkedHashMap<>();

    private long bytes;
    private int files;

    /** @param source how errors name where the files are from */
    Staging(Path folder, String source, Cancellation cancellation) throws IOException {
        this.folder = Files.createDirectory(folder).toRealPath();
        this.source = source;
        this.cancellation = cancellation;
    }

    /** Copies all but what git keeps for itself, and one folder, which may be in there. Gives the plugin's folder. */
    Path copy(Path from, Path skipped) throws IOException {
        Files.walkFileTree(from, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                boolean skip = !directory.equals(from) && (directory.endsWith(".git") || directory.equals(skipped));
                return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                String name = from.relativize(file).toString();
                if (attributes.isSymbolicLink()) {
                    links.put(placeOf(name), Files.readSymbolicLink(file));
                } else if (attributes.isRegularFile()) {
                    try (InputStream in = Files.newInputStream(file)) {
                        write(placeOf(name), in, Files.isExecutable(file));
                    }
                } else {
                    throw refusal(name, "is not a file, folder or link");
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return withLinks(folder);
    }

    /** Unpacks a {@code .tgz}. Gives the plugin's folder, which npm calls {@code package}. */
    Path unpack(Path archive) throws IOException {
        try (InputStream stored = new BufferedInputStream(Files.newInputStream(archive));
                InputStream expanded = new GZIPInputStream(stored);
                TarArchiveInputStream tar = new TarArchiveInputStream(expanded, "UTF-8")) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                add(entry, tar);
            }
            // The checksum is at the very end.
            pour(expanded, OutputStream.nullOutputStream());
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new EditorException(source + " is not a whole .tgz archive");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> top = entries.toList();
            return withLinks(top.size() == 1 && Files.isDirectory(top.get(0)) ? top.get(0) : folder);
        }
    }

    private void add(TarArchiveEntry entry, InputStream content) throws IOException {
        Path place = placeOf(entry.getName());
        if (entry.isDirectory()) {
            Files.createDirectories(place);
        } else if (entry.isSymbolicLink()) {
            links.put(place, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
            Path original = placeOf(entry.getLinkName());
            if (!original.equals(place)) {
                try (InputStream in = Files.newInputStream(original)) {
                    write(place, in, Files.isExecutable(original));
                }
            }
        } else if (entry.isCharacterDevice() || entry.isBlockDevice() || entry.isFIFO()) {
            throw refusal(entry.getName(), "is not a file, folder or link");
        } else {
            write(place, content, (entry.getMode() & 0100) != 0);
        }
    }

    private Path placeOf(String name) {
        cancellation.check();
        if (++files > MOST_FILES) {
            throw new EditorException(source + " has more than " + MOST_FILES + " files");
        }
        Path place = folder.resolve(name).normalize();
        if (!place.startsWith(folder) || List.of(name.split("[/\\\\]", -1)).contains("..")) {
            throw refusal(name, "is outside its folder");
        }
        return place;
    }

    private void write(Path file, InputStream content, boolean executable) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        try (OutputStream out = Files.newOutputStream(file)) {
            pour(content, out);
        }
        if (executable) {
            file.toFile().setExecutable(true);
        }
    }

    private void pour(InputStream in, OutputStream out) throws IOException {
        byte[] run = new byte[1 << 14];
        for (int length = in.read(run); length >= 0; length = in.read(run)) {
            cancellation.check();
            bytes += length;
            if (bytes > MOST_BYTES) {
                throw new EditorException(source + " holds more than 1 GB");
            }
            out.write(run, 0, length);
        }
    }

    /** Makes the links. Each must stay in the root by its text, and also when other links are followed. */
    private Path withLinks(Path root) throws IOException {
        for (Map.Entry<Path, Path> link : links.entrySet()) {
            Path parent = link.getKey().getParent();
            if (parent == null || !parent.startsWith(root) || leaves(root.relativize(parent), link.getValue())) {
                throw leavingLink(link.getKey());
            }
            Files.createDirectories(parent);
        }
        for (Map.Entry<Path, Path> link : links.entrySet()) {
            Files.createSymbolicLink(link.getKey(), link.getValue());
        }
        for (Path link : links.keySet()) {
            if (!Files.exists(link)) {
                // Where it would lead once the folder has moved cannot be told.
                Files.delete(link);
            } else if (!link.toRealPath().startsWith(root)) {
                throw leavingLink(link);
            }
        }
        return root;
    }

    private static boolean leaves(Path from, Path target) {
        return target.getRoot() != null || from.resolve(target).normalize().startsWith("..");
    }

    private EditorException leavingLink(Path link) {
        return refusal(folder.relativize(link).toString(), "is a link that leaves its folder");
    }

    private EditorException refusal(String name, String reason) {
        return new EditorException(source + " was not installed: " + name + " " + reason);
    }
}
