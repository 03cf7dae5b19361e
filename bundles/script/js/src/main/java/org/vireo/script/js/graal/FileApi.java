package org.vireo.script.js.graal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.text.Utf8;
import org.vireo.api.window.Workspace;

/** What scripts may do with files: a plugin needs its permission for all but reading its own. */
record FileApi(ScriptBoundary boundary) {
    private static final int MOST_MEGABYTES = 256;

    private interface Alteration {
        void apply(Path file) throws IOException;
    }

    void addTo(ApiObject vireo) {
        vireo.query("readFile", call -> read(boundary.editor(), path(call)))
                .query("listFolder", call -> list(path(call)))
                .command("edit", call -> boundary.editor().get(Workspace.class).visit(path(call), false))
                .query("fileInfo", call -> info(path(call)))
                .update(
                        "writeFile",
                        call -> alter(
                                call,
                                "write",
                                file -> write(file, call.at(1, "text").string())))
                .update("makeFolder", call -> alter(call, "make", Files::createDirectories))
                .update("removeFile", call -> alter(call, "remove", Files::delete))
                .update(
                        "renameFile",
                        call -> alter(
                                call,
                                "rename",
                                file -> Files.move(
                                        file,
                                        boundary.editor()
                                                .resolve(call.at(1, "to").string()))))
                .property("directory", () -> boundary.editor().directory().toString())
                .property(
                        "configFolder",
                        () -> boundary.editor().host().configFolder().toString())
                .property("pluginFolder", () -> boundary.script().folder().toString());
    }

    /** Throws if so many bytes are too many to hand to a script at once. */
    static void requireModest(long bytes) {
        if (bytes > (long) MOST_MEGABYTES << 20) {
            throw new EditorException("JavaScript takes at most " + MOST_MEGABYTES + " MB of text at once");
        }
    }

    /** A file's text as a buffer would have it: decoded, and with plain newlines. */
    static String read(Editor editor, Path file) {
        try {
            // A pipe or a device might never end.
            if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                throw new IOException("It is not a regular file");
            }
            requireModest(Files.size(file));
            return editor.get(Buffers.class).read(file).string();
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + editor.nameOf(file), e);
        }
    }

    private Path path(ApiObject.Call call) {
        Path path = boundary.editor().resolve(call.at(0, "path").string());
        boundary.editor().get(Trust.class).requireReadable(path);
        return path;
    }

    private void alter(ApiObject.Call call, String verb, Alteration alteration) {
        Editor editor = boundary.editor();
        Path file = editor.resolve(call.at(0, "path").string());
        editor.get(Trust.class).require(Permission.FILES, call.method() + " of " + editor.nameOf(file));
        String attempt = "Cannot " + verb + " " + editor.nameOf(file);
        try {
            alteration.apply(file);
        } catch (FileAlreadyExistsException e) {
            throw new EditorException(attempt + ": " + editor.nameOf(Path.of(e.getFile())) + " exists");
        } catch (DirectoryNotEmptyException e) {
            throw new EditorException(attempt + ": It is not empty");
        } catch (IOException e) {
            throw EditorException.of(attempt, e);
        }
    }

    /** By a rename, so that a failure leaves the old text. A link is followed, and the file keeps its permissions. */
    private static void write(Path named, String text) throws IOException {
        boolean exists = Files.exists(named);
        Path file = exists ? named.toRealPath() : named;
        if (exists && !(Files.isRegularFile(file) && Files.isWritable(file))) {
            throw new IOException("It is not a regular file that may be written");
        }
        Path beside = file.resolveSibling(".vireo-" + UUID.randomUUID());
        try {
            Files.createFile(beside);
            if (exists && PathSyntax.NATIVE == PathSyntax.POSIX) {
                Files.setPosixFilePermissions(beside, Files.getPosixFilePermissions(file));
            }
            Files.write(beside, Utf8.encode(text), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(beside, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(beside);
        }
    }

    private @Nullable Object info(Path path) {
        File file = path.toFile();
        if (!Files.exists(path, NOFOLLOW_LINKS)) {
            return null;
        }
        return boundary.sandbox()
                .record(
                        "name",
                        file.getName(),
                        "isFolder",
                        file.isDirectory(),
                        "isLink",
                        Files.isSymbolicLink(path),
                        "size",
                        file.length(),
                        "time",
                        file.lastModified());
    }

    private Object list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return boundary.sandbox()
                    .array(entries.sorted()
                            .map(entry -> boundary.sandbox()
                                    .record(
                                            "name", String.valueOf(entry.getFileName()),
                                            "isFolder", Files.isDirectory(entry),
                                            "isLink", Files.isSymbolicLink(entry)))
                            .toList());
        } catch (NotDirectoryException e) {
            throw new EditorException(boundary.editor().nameOf(folder) + " is not a folder");
        } catch (IOException e) {
            throw EditorException.of("Cannot list " + boundary.editor().nameOf(folder), e);
        }
    }
}
