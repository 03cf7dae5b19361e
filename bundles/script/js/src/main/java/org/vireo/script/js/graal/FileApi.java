package org.vireo.script.js.graal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.window.Workspace;

/** What scripts may do with files: read them, list them, and have the editor open them. */
record FileApi(ScriptBoundary boundary) {
    private static final int MOST_MEGABYTES = 256;

    void addTo(ApiObject vireo) {
        vireo.query("readFile", call -> read(boundary.editor(), path(call)))
                .query("listFolder", call -> list(path(call)))
                .command("edit", call -> boundary.editor().get(Workspace.class).visit(path(call), false));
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
        return boundary.editor().resolve(call.at(0, "path").string());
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
