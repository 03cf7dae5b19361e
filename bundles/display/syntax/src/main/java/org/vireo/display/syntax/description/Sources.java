package org.vireo.display.syntax.description;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Encodings;

/** Reads description files, and remembers how old each was. Any thread may use it. */
final class Sources {
    /** The version of the additions to elvis's format. */
    private static final int VERSION = 1;

    private static final long LARGEST_FILE = 4 << 20;

    private final Map<Path, Long> stamps = new ConcurrentHashMap<>();
    private final Set<Path> folders = new LinkedHashSet<>();
    private final Consumer<String> complaints;

    Sources(List<Path> files, Consumer<String> complaints) {
        for (Path file : files) {
            folders.add(file.resolveSibling(""));
        }
        this.complaints = complaints;
    }

    /** A file's lines. One that cannot be read gives a complaint, and none. */
    List<Line> read(Path file) {
        stamps.put(file, file.toFile().lastModified());
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_FILE) {
                throw new IOException("Not a plain file of at most 4 MB");
            }
            return parse(file, Encodings.decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            complaints.accept(EditorException.of("Cannot read " + file, e).getMessage());
            return List.of();
        }
    }

    /** Where an included file may be: beside the one that names it, or beside any that has a language. */
    List<Path> placesOf(String name, Path includer) {
        List<Path> places = new ArrayList<>(List.of(includer.resolveSibling(name)));
        folders.forEach(folder -> places.add(folder.resolve(name)));
        return places;
    }

    boolean haveChanged() {
        for (Map.Entry<Path, Long> stamp : stamps.entrySet()) {
            if (stamp.getKey().toFile().lastModified() != stamp.getValue()) {
                return true;
            }
        }
        return false;
    }

    private List<Line> parse(Path file, String content) {
        List<Line> lines = new ArrayList<>();
        String[] written = content.lines().toArray(String[]::new);
        for (int i = 0; i < written.length; i++) {
            Line line = new Line(file, i + 1, written[i].trim());
            if (line.directive().equals("version")) {
                if (!line.rest().equals(String.valueOf(VERSION))) {
                    complaints.accept(line.blame("Only version " + VERSION + " of the format is known"));
                    break;
                }
            } else if (!line.text().isEmpty() && !line.text().startsWith("#")) {
                lines.add(line);
            }
        }
        return lines;
    }
}
