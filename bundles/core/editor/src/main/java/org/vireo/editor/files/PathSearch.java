package org.vireo.editor.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Looks for files in the folders of {@code path}, for {@code :find} and {@code gf}. */
record PathSearch(Editor editor) {
    /** Beside the current file, and in the working directory. */
    private static final List<String> NEAR = List.of(".", "");

    private static final PathSyntax SYSTEM = PathSyntax.NATIVE;

    Optional<Path> find(String name, long count) {
        List<String> endings = new ArrayList<>(List.of(""));
        endings.addAll(List.of(settings().string("suffixesadd").split(",", -1)));
        Set<Path> found = new LinkedHashSet<>();
        eachFolder(isAnchored(name) ? NEAR : entries(), folder -> {
            for (String ending : endings) {
                Path file = editor.resolve(SYSTEM.rootLength(name) > 0 ? name + ending : folder + "/" + name + ending);
                if (found.size() < count && Files.isRegularFile(file) && !Workspace.isOffLimits(editor, file)) {
                    found.add(file);
                }
            }
            return found.size() < count;
        });
        return found.stream().skip(Math.max(0, count - 1)).findFirst();
    }

    /** A name that an earlier folder has too is given from the working directory, since it would not lead to this file. */
    List<String> complete(String start) {
        if (isAnchored(start)
                || start.matches("(?s)[~$%#].*|.*[`(].*")
                || settings().get(OptionKeys.SAFER)) {
            return List.of();
        }
        List<String> parts = List.of((start + "*").split("/", -1));
        NameCompletion wording = new NameCompletion(settings());
        FolderWalk walk = new FolderWalk(editor);
        Set<Path> seen = new HashSet<>();
        Set<String> names = new TreeSet<>();
        eachFolder(entries(), folder -> {
            for (Path file : walk.files(folder, parts)) {
                if (seen.add(file)
                        && !Workspace.isOffLimits(editor, file)
                        && !names.add(wording.of(start, List.of(file)).get(0))
                        && !Files.isDirectory(file)) {
                    String name = editor.nameOf(file);
                    names.add(
                            name.contains("\n")
                                    ? start
                                    : FileNames.quote(file.startsWith(editor.directory()) ? "./" + name : name));
                }
            }
            return true;
        });
        return names.stream()
                .sorted(Comparator.comparing(PathSearch::isAnchored))
                .toList();
    }

    /** Whether a name says by itself where its file is. */
    static boolean isAnchored(String name) {
        return SYSTEM.rootLength(name) > 0 || name.matches("(?s)\\.\\.?([/\\\\].*)?");
    }

    /** The option starts empty, so a value that mentions neither of the near folders only adds to them. */
    private List<String> entries() {
        String path = settings().string("path");
        List<String> listed = path.isEmpty() ? List.of() : SYSTEM.split(path, ",");
        return Collections.disjoint(listed, NEAR)
                ? Stream.concat(NEAR.stream(), listed.stream()).toList()
                : listed;
    }

    /** Goes on for as long as the visitor returns true. */
    private void eachFolder(List<String> entries, Predicate<Path> visitor) {
        editor.get(Trust.class).require(Permission.FILES, "Looking for a file");
        FolderWalk walk = new FolderWalk(editor);
        for (String entry : entries) {
            String[] downAndStop = entry.split(";", 2);
            List<String> parts =
                    List.of(SYSTEM.withSeparators(downAndStop[0], true).split("/", -1));
            int plain =
                    (int) parts.stream().takeWhile(part -> !part.contains("*")).count();
            if (plain < parts.size() && settings().get(OptionKeys.SAFER)) {
                continue;
            }
            // An empty last part makes ** stand for folders alone.
            List<String> wild =
                    Stream.concat(parts.stream().skip(plain), Stream.of("")).toList();
            Path start =
                    startOf(String.join("/", parts.subList(0, plain)) + (plain > 0 && plain < parts.size() ? "/" : ""));
            for (Path folder : downAndStop.length == 1 ? List.of(start) : upward(start, downAndStop[1])) {
                if (!walk.visit(folder, wild, visitor)) {
                    return;
                }
            }
        }
    }

    private Path startOf(String written) {
        Optional<Path> own = editor.get(Windows.class)
                .current()
                .buffer()
                .file()
                .filter(file -> FileProtocol.urlOf(file).isEmpty())
                .map(Path::getParent);
        boolean besideFile = written.equals(".") || written.startsWith("./");
        return besideFile && own.isPresent()
                ? editor.resolve(own.get() + "/" + written)
                : settings().resolve(written);
    }

    /** A folder and those above it, as far as one where to stop, if that is named. */
    private List<Path> upward(Path start, String stop) {
        List<Path> folders = new ArrayList<>();
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            folders.add(folder);
            if (!stop.isEmpty() && folder.equals(settings().resolve(stop))) {
                break;
            }
        }
        return folders;
    }

    private Settings settings() {
        return editor.get(Windows.class).current().settings();
    }
}
