package org.vireo.tags;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.window.Windows;

/** Finds the files that the option {@code tags} names. */
record TagPath(Editor editor) {
    /** Tells one version of a file from another. */
    record Stamp(Path file, long modified, long size) {
        static Stamp of(Path file) {
            return new Stamp(file, file.toFile().lastModified(), file.toFile().length());
        }
    }

    List<Path> files() {
        Set<Path> files = new LinkedHashSet<>();
        for (String entry : PathSyntax.NATIVE.split(settings().get(OptionKeys.TAGS), ", ")) {
            String[] parts = entry.split(";", 2);
            Path file = fileOf(parts[0]);
            files.add(file);
            if (parts.length > 1) {
                files.addAll(above(file, parts[1]));
            }
        }
        return files.stream().filter(Files::isRegularFile).toList();
    }

    private Path fileOf(String name) {
        Optional<Path> current = editor.get(Windows.class).current().buffer().file();
        boolean beside = name.length() > 1 && name.charAt(0) == '.' && PathSyntax.NATIVE.isSeparator(name.charAt(1));
        Path path = beside && current.isPresent()
                ? current.get().resolveSibling(name).normalize()
                : settings().resolve(name);
        return Files.isDirectory(path) ? path.resolve("tags") : path;
    }

    /** The places of a file of the same name in each folder above it, as far as {@code last} if that is given. */
    private List<Path> above(Path file, String last) {
        List<Path> found = new ArrayList<>();
        Path stop = last.isEmpty() ? file.getRoot() : settings().resolve(last);
        for (Path folder = file.getParent(); folder != null; folder = folder.equals(stop) ? null : folder.getParent()) {
            found.add(folder.resolve(String.valueOf(file.getFileName())));
        }
        return found;
    }

    private Settings settings() {
        return editor.get(Options.class).global();
    }
}
