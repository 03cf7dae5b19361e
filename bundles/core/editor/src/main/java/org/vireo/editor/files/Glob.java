package org.vireo.editor.files;

import java.nio.file.Path;
import java.util.List;
import org.vireo.api.core.Editor;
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
        FolderWalk walk = new FolderWalk(editor);
        String parts = pattern.substring(PathSyntax.NATIVE.rootLength(pattern.toString()));
        List<Path> found =
                walk.files(editor.resolve(root == 0 ? "." : name.substring(0, root)), List.of(parts.split("/", -1)));
        return found.isEmpty() && !walk.hasLeftOut() ? List.of(editor.resolve(name)) : found;
    }
}
