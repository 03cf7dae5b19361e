package org.vireo.tags;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Permission;
import org.vireo.api.ex.Library;
import org.vireo.api.ex.Tags;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Text;

/**
 * Holds the names of all tags, for features that ask about every word on the screen. It follows changes to the files.
 */
final class TagIndex implements Tags {
    private static final int LONGEST_LINE = 4096;

    private final Editor editor;
    private final TagFiles files;
    private List<TagPath.Stamp> stamps = List.of();
    private Set<String> names = Set.of();
    private Map<String, String> projectFaces = Map.of();
    private Map<String, String> libraryFaces = Map.of();

    TagIndex(Editor editor) {
        this.editor = editor;
        files = new TagFiles(editor);
    }

    @Override
    public Optional<String> definitionLine(String name) {
        Authority asker = editor.actors().authority();
        // It is a hint for one who is typing, perhaps through a plugin's map, and is worth no error.
        if (!asker.has(Permission.FILES) || (files.hasProgram() && !asker.has(Permission.PROGRAMS))) {
            return Optional.empty();
        }
        List<Path> all =
                Stream.concat(files.files().stream(), libraries().stream()).toList();
        List<Tag> tags = files.hasProgram()
                ? files.search(name)
                : all.isEmpty() ? List.of() : files.matching(TagQuery.named(name), all);
        return editor.get(TagHistory.class).sort(tags, files.currentFile()).stream()
                .findFirst()
                .flatMap(tag -> sourceLine(tag).or(tag::quotedLine));
    }

    @Override
    public Set<String> names() {
        if (!editor.actors().authority().has(Permission.FILES)) {
            return Set.of();
        }
        refresh();
        return names;
    }

    /** For each name of the project's tags, or of the libraries', a face such as {@code kindf} or {@code libt}. */
    Map<String, String> faces(boolean library) {
        editor.actors().alone(Authority.USER, this::refresh);
        return library ? libraryFaces : projectFaces;
    }

    /** Ctags cuts long lines short, so the source is better than its quotation. */
    private Optional<String> sourceLine(Tag tag) {
        Buffers buffers = editor.get(Buffers.class);
        if (!Files.isRegularFile(tag.file()) || !Files.isReadable(tag.file())) {
            return Optional.empty();
        }
        Text text = buffers.find(tag.file()).map(Buffer::text).orElseGet(() -> buffers.read(tag.file()));
        return tag.find(text, editor.get(Patterns.class))
                .map(text::lineStart)
                .map(start -> text.string(start, Math.min(text.lineEnd(start), start + LONGEST_LINE)))
                .filter(line -> line.contains(tag.name()));
    }

    private List<Path> libraries() {
        return editor.get(Library.class).findAll("tags").stream()
                .filter(Files::isRegularFile)
                .toList();
    }

    private void refresh() {
        List<Path> project = files.files().stream().filter(Files::isReadable).toList();
        List<Path> libraries = libraries().stream().filter(Files::isReadable).toList();
        List<TagPath.Stamp> now = Stream.concat(project.stream(), libraries.stream())
                .map(TagPath.Stamp::of)
                .toList();
        if (!now.equals(stamps)) {
            // Noted first, so that a reading which fails or is interrupted is not tried again at every frame.
            stamps = now;
            Set<String> found = new HashSet<>();
            projectFaces = read(project, "kind", found, tag -> true);
            libraryFaces = read(libraries, "lib", found, TagIndex::isPublic);
            names = Collections.unmodifiableSet(found);
        }
    }

    private Map<String, String> read(List<Path> from, String prefix, Set<String> found, Predicate<Tag> coloured) {
        Map<String, String> faces = new HashMap<>();
        if (!from.isEmpty()) {
            // No tag is kept: a large project has millions.
            files.starting("", from, Integer.MAX_VALUE, tag -> {
                found.add(tag.name());
                if (coloured.test(tag)) {
                    faces.putIfAbsent(tag.name(), (prefix + kindLetter(tag)).intern());
                }
                return false;
            });
        }
        return faces;
    }

    private static String kindLetter(Tag tag) {
        String kind = tag.attribute("kind").orElse("");
        return kind.isEmpty() || !Character.isLetter(kind.charAt(0)) ? "" : kind.substring(0, 1);
    }

    /** A library's static names, fields and local variables would colour the user's own words. */
    private static boolean isPublic(Tag tag) {
        return !tag.isStatic()
                && (kindLetter(tag).equals("f")
                        || Stream.of("struct", "union", "class", "function").noneMatch(tag.attributes()::containsKey));
    }
}
