package org.vireo.editor.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.platform.PathSyntax;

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

    void addLiteral(String written) {
        String text = PathSyntax.NATIVE.withSeparators(written, true);
        literal.append(text);
        text.codePoints()
                .forEach(c ->
                        pattern.append("*?[]{}\\".indexOf(c) >= 0 ? "\\" : "").appendCodePoint(c));
    }

    List<Path> files(Editor editor) {
        if (isEmpty()) {
            return List.of();
        }
        // On Windows, C: alone would be a folder that only the system knows.
        String name = literal.toString();
        int root = PathSyntax.NATIVE.rootLength(name);
        if (!wild) {
            return List.of(editor.resolve(root == name.length() && name.endsWith(":") ? name + "/" : name));
        }
        editor.get(Trust.class).require(Permission.FILES, "Wildcards");
        List<Path> found = List.of(editor.resolve(root == 0 ? "." : name.substring(0, root)));
        String[] segments = pattern.substring(PathSyntax.NATIVE.rootLength(pattern.toString()))
                .split("/", -1);
        for (int index = 0; index < segments.length; index++) {
            String segment = segments[index];
            boolean isLast = index == segments.length - 1;
            found = found.stream()
                    .flatMap(folder -> matching(editor, folder, segment, isLast).stream())
                    .distinct()
                    .toList();
        }
        return found.isEmpty() ? List.of(editor.resolve(name)) : found;
    }

    /** A {@code **} stands for any depth of folders. It follows no link, so it cannot go round for ever. */
    private static List<Path> matching(Editor editor, Path folder, String segment, boolean isLast) {
        if (!segment.startsWith("**")) {
            return matching(folder, segment);
        }
        editor.cancellation().check();
        List<Path> found = new ArrayList<>(
                segment.equals("**") && !isLast ? List.of(folder) : matching(folder, segment.substring(1)));
        for (Path entry : matching(folder, "*")) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                found.addAll(matching(editor, entry, segment, isLast));
            }
        }
        return found;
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
