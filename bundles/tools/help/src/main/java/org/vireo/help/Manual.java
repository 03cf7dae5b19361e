package org.vireo.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Text;

/** The topics of all the pages in a folder. */
final class Manual {
    /** Where a name has rows on several pages, these come first. */
    private static final List<String> REFERENCES =
            List.of("commands.md", "options.md", "functions.md", "scripting.md", "events.md", "keys.md");

    private final Path folder;
    private final List<Topic> topics = new ArrayList<>();

    Manual(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    boolean holds(Path file) {
        return file.startsWith(folder);
    }

    Stream<Topic> topics(Topic.Kind kind) {
        if (topics.isEmpty()) {
            topics.addAll(read());
        }
        return topics.stream().filter(topic -> topic.kind() == kind);
    }

    Optional<Topic> find(Topic.Kind kind, String name) {
        return topics(kind).filter(topic -> topic.name().equals(name)).findFirst();
    }

    private List<Topic> read() {
        List<Topic> found = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path page : files.filter(file -> file.toString().endsWith(".md"))
                    .sorted(Comparator.comparingInt(Manual::rank).thenComparing(Comparator.naturalOrder()))
                    .toList()) {
                found.addAll(new PageScanner(page, Text.of(Files.readAllBytes(page))).scan());
            }
        } catch (IOException e) {
            throw EditorException.of("Cannot read the manual in " + folder, e);
        }
        return found;
    }

    private static int rank(Path page) {
        int index = REFERENCES.indexOf(String.valueOf(page.getFileName()));
        return index < 0 ? REFERENCES.size() : index;
    }
}
