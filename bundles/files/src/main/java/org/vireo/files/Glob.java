package org.vireo.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vireo.api.core.Editor;

/** A file name that may hold wildcards. If nothing matches, it stands for itself. */
final class Glob {
    private final StringBuilder literal = new StringBuilder();
    private final StringBuilder pattern = new StringBuilder();
    private boolean wild;

    boolean isEmpty() {
        return literal.isEmpty();
    }

    void add(char c) {
        wild |= "*?[{".indexOf(c) >= 0;
        literal.append(c);
        pattern.append(c);
    }

    void addLiteral(String text) {
        literal.append(text);
        text.codePoints()
                .forEach(c ->
                        pattern.append("*?[]{}\\".indexOf(c) >= 0 ? "\\" : "").appendCodePoint(c));
    }

    List<Path> files(Editor editor) {
        if (isEmpty()) {
            return List.of();
        }
        Path itself = editor.resolve(literal.toString());
        if (!wild) {
            return List.of(itself);
        }
        List<Path> found = List.of(editor.resolve(pattern.charAt(0) == '/' ? "/" : "."));
        for (String segment : pattern.toString().split("/", -1)) {
            found = found.stream()
                    .flatMap(folder -> matching(folder, segment).stream())
                    .toList();
        }
        return found.isEmpty() ? List.of(itself) : found;
    }

    private static List<Path> matching(Path folder, String segment) {
        if (segment.chars().noneMatch(c -> "*?[{\\".indexOf(c) >= 0)) {
            return Files.exists(folder.resolve(segment))
                    ? List.of(folder.resolve(segment).normalize())
                    : List.of();
        }
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, segment)) {
            entries.forEach(found::add);
        } catch (IOException | IllegalArgumentException unreadableOrNoPattern) {
            return List.of();
        }
        found.removeIf(file -> String.valueOf(file.getFileName()).startsWith(".") && !segment.startsWith("."));
        Collections.sort(found);
        return found;
    }
}
