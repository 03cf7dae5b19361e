package org.vireo.editor.files;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;

/** Lists the files that the parts of a wildcard stand for, less those of {@code wildignore}. */
final class FolderWalk {
    private final Cancellation cancellation;
    private final WholeNameWildcards ignored;
    private final Map<String, PathMatcher> matchers = new HashMap<>();
    private boolean leftOut;

    /** The last folder that was listed. Under {@code **}, each is wanted twice in a row. */
    private @Nullable Path listed;

    private List<Path> listing = List.of();

    FolderWalk(Editor editor) {
        editor.get(Trust.class).require(Permission.FILES, "Wildcards");
        cancellation = editor.cancellation();
        ignored = WholeNameWildcards.ignored(editor);
    }

    /** In order of name, as if a folder's name ended with the lowest character. */
    List<Path> files(Path start, List<String> parts) {
        Map<String, Path> found = new TreeMap<>();
        visit(start, parts, file -> {
            if (ignored.match(file)) {
                leftOut = true;
            } else {
                found.put(file.toString().replace(File.separatorChar, '\0'), file);
            }
            return true;
        });
        return List.copyOf(found.values());
    }

    /** Whether {@code wildignore} has kept anything back. */
    boolean hasLeftOut() {
        return leftOut;
    }

    /**
     * Shows each match to a visitor, a folder's own before those further down, for as long as it returns true. A {@code **}
     * stands for any depth of folders, and {@code **3} alone for up to three. It follows no link, so it cannot go round for ever.
     */
    boolean visit(Path folder, List<String> parts, Predicate<Path> visitor) {
        cancellation.check();
        if (parts.isEmpty()) {
            return visitor.test(folder);
        }
        String part = parts.get(0);
        List<String> rest = parts.subList(1, parts.size());
        if (part.startsWith("**")) {
            boolean limited = !rest.isEmpty() && part.matches("\\*\\*\\d{1,3}");
            List<String> here = new ArrayList<>(rest);
            if (!limited && (rest.isEmpty() || !part.equals("**"))) {
                here.add(0, part.substring(1));
            }
            return descend(folder, limited ? Integer.parseInt(part.substring(2)) : Integer.MAX_VALUE, here, visitor);
        }
        // As in Vim, src** is src* and all below that.
        boolean deep = part.contains("**") && !part.contains("\\**");
        for (Path entry : matching(folder, part)) {
            boolean skipped = !rest.isEmpty() && !part.isEmpty() && ignored.matchAllIn(entry);
            leftOut |= skipped;
            if (!skipped && !(deep ? visitWithin(entry, rest, visitor) : visit(entry, rest, visitor))) {
                return false;
            }
        }
        return true;
    }

    private boolean visitWithin(Path entry, List<String> rest, Predicate<Path> visitor) {
        if (rest.isEmpty() && !visitor.test(entry)) {
            return false;
        }
        return descend(entry, Integer.MAX_VALUE, rest.isEmpty() ? List.of("*") : rest, visitor);
    }

    private boolean descend(Path folder, int levels, List<String> parts, Predicate<Path> visitor) {
        if (!visit(folder, parts, visitor)) {
            return false;
        }
        for (Path entry : levels == 0 ? List.<Path>of() : matching(folder, "*")) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                    && !ignored.matchAllIn(entry)
                    && !descend(entry, levels - 1, parts, visitor)) {
                return false;
            }
        }
        return true;
    }

    private List<Path> matching(Path folder, String part) {
        if (part.chars().noneMatch(c -> "*?[{\\".indexOf(c) >= 0)) {
            return Files.exists(folder.resolve(part))
                    ? List.of(folder.resolve(part).normalize())
                    : List.of();
        }
        PathMatcher matcher;
        try {
            matcher = matchers.computeIfAbsent(
                    part,
                    glob -> glob.equals("*")
                            ? name -> true
                            : folder.getFileSystem().getPathMatcher("glob:" + glob));
        } catch (IllegalArgumentException noPattern) {
            return List.of();
        }
        List<Path> found = new ArrayList<>();
        for (Path entry : entriesOf(folder)) {
            Path name = requireNonNull(entry.getFileName());
            if ((part.startsWith(".") || !name.toString().startsWith(".")) && matcher.matches(name)) {
                found.add(entry);
            }
        }
        return found;
    }

    private List<Path> entriesOf(Path folder) {
        if (!folder.equals(listed)) {
            List<Path> found = new ArrayList<>();
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                entries.forEach(found::add);
            } catch (IOException | DirectoryIteratorException unreadable) {
                return List.of();
            }
            Collections.sort(found);
            listed = folder;
            listing = found;
        }
        return listing;
    }
}
