package org.vireo.display.man;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.core.Editor;

/** The installed pages: those along {@code MANPATH}, or else in the usual folders. */
final class Manual {
    /** The order in which man searches sections. */
    private static final String SECTIONS = "1nl830254967";

    private static final List<String> USUAL_ROOTS =
            List.of("/usr/local/share/man", "/usr/local/man", "/usr/share/man", "/usr/man", "/opt/homebrew/share/man");

    private final Editor editor;

    /** A page, and the folder that holds its section's folder. */
    record Entry(Topic topic, Path file, Path root) {}

    Manual(Editor editor) {
        this.editor = editor;
    }

    /** The first page of a topic. One whose name differs only in case will do, if there is no other. */
    Optional<Entry> find(Topic wanted) {
        return startingWith(wanted.name() + ".", wanted.section()).stream()
                .filter(entry -> entry.topic.name().equalsIgnoreCase(wanted.name()))
                .min(Comparator.comparing((Entry entry) -> !entry.topic.name().equals(wanted.name()))
                        .thenComparing(entry -> !entry.topic.section().equals(wanted.section()))
                        .thenComparingInt(
                                entry -> SECTIONS.indexOf(entry.topic.section().charAt(0)))
                        .thenComparingInt(entry -> entry.topic.section().length()));
    }

    /** The pages of a section, or of any, whose files start so in either case; those of earlier roots first. */
    List<Entry> startingWith(String start, String section) {
        List<Entry> entries = new ArrayList<>();
        for (Path root : roots()) {
            for (Path folder : list(root, "man" + section.substring(0, Math.min(1, section.length())))) {
                for (Path file : list(folder, start)) {
                    Topic.ofFile(file)
                            .filter(topic -> topic.section().startsWith(section))
                            .ifPresent(topic -> entries.add(new Entry(topic, file, root)));
                }
            }
        }
        return entries;
    }

    /** An empty item of MANPATH stands for the usual folders. */
    private Set<Path> roots() {
        Set<Path> roots = new LinkedHashSet<>();
        for (String item : variable("MANPATH")) {
            if (item.isEmpty()) {
                addUsual(roots);
            } else {
                add(roots, item);
            }
        }
        return roots;
    }

    private void addUsual(Set<Path> roots) {
        roots.add(editor.host().dataFolder().resolveSibling("man"));
        for (String programs : variable("PATH")) {
            if (programs.startsWith("/")) {
                add(roots, programs + "/../share/man");
                add(roots, programs + "/../man");
            }
        }
        USUAL_ROOTS.forEach(root -> add(roots, root));
    }

    private void add(Set<Path> roots, String folder) {
        try {
            roots.add(editor.directory().resolve(folder).normalize());
        } catch (InvalidPathException unusable) {
            // A name that this locale cannot spell holds no page that could be opened.
        }
    }

    private List<String> variable(String name) {
        return List.of(editor.host().variable(name).orElse("").split(":", -1));
    }

    private List<Path> list(Path folder, String start) {
        List<Path> found = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return found;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                editor.cancellation().check();
                if (String.valueOf(file.getFileName()).regionMatches(true, 0, start, 0, start.length())) {
                    found.add(file);
                }
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            // The other folders may still have the page.
        }
        found.sort(null);
        return found;
    }
}
