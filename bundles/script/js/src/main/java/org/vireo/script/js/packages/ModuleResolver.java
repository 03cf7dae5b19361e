package org.vireo.script.js.packages;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;

/** Finds the file that an import names, by Node's rules. */
public final class ModuleResolver {
    private static final String MODULES = "node_modules";
    private static final List<String> ENDINGS = List.of("", ".js", ".json", ".mjs", ".cjs");

    private final Predicate<Path> visible;
    private final Map<Path, Optional<Json>> manifests = new HashMap<>();

    /** How a file is to be read. */
    public enum Format {
        MODULE,
        COMMON_JS,
        JSON,
        /** No {@code package.json} says, so its text must tell. */
        UNSTATED
    }

    /** A file that is not visible is not even looked for. */
    public ModuleResolver(Predicate<Path> visible) {
        this.visible = visible;
    }

    public static boolean isPath(String specifier) {
        return specifier.matches("(?s)\\.{1,2}|\\.{0,2}/.*|file:.*");
    }

    /** What a specifier that {@link #isPath} stands for, before any ending is added. */
    public static Path pathOf(String specifier, Path folder) {
        try {
            return (specifier.startsWith("file:") ? Path.of(URI.create(specifier)) : folder.resolve(specifier))
                    .normalize();
        } catch (IllegalArgumentException e) {
            throw new EditorException("that is not a file's name");
        }
    }

    /**
     * Gives a real path, or throws with the reason why there is none.
     *
     * @param condition {@code import} or {@code require}
     */
    public Path resolve(String specifier, Path folder, String condition) {
        if (isPath(specifier)) {
            return require(findFile(pathOf(specifier, folder)));
        }
        if (specifier.startsWith("#")) {
            Path root = packageOf(folder).orElseThrow(() -> new EditorException("no package.json has it in imports"));
            String target = PackageMap.targetOf(manifest(root).orElseThrow().get("imports"), specifier, condition)
                    .orElseThrow(() -> new EditorException("package.json does not have it in imports"));
            return isPath(target) ? inPackage(root, target) : inModules(target, root, condition);
        }
        return inModules(specifier, folder, condition);
    }

    public Format formatOf(Path file) {
        String name = String.valueOf(file.getFileName());
        String type = name.endsWith(".mjs") ? "module" : name.endsWith(".cjs") ? "commonjs" : "";
        if (name.endsWith(".json")) {
            return Format.JSON;
        }
        Object stated = type.isEmpty() ? statedType(requireNonNull(file.getParent())) : type;
        return "module".equals(stated) ? Format.MODULE : "commonjs".equals(stated) ? Format.COMMON_JS : Format.UNSTATED;
    }

    /** The file itself, or that with an ending, or a folder's main file. */
    Optional<Path> findFile(Path path) {
        return withEnding(path)
                .or(() -> manifest(path)
                        .map(json -> json.get("main").value())
                        .filter(String.class::isInstance)
                        .map(main -> pathOf(main.toString(), path))
                        .flatMap(main -> withEnding(main).or(() -> withEnding(main.resolve("index")))))
                .or(() -> withEnding(path.resolve("index")));
    }

    private @Nullable Object statedType(Path folder) {
        return packageOf(folder)
                .flatMap(this::manifest)
                .map(json -> json.get("type").value())
                .orElse(null);
    }

    private Path inModules(String specifier, Path folder, String condition) {
        Matcher parts =
                Pattern.compile("((?:@[^/\\\\]+/)?[^./@:\\\\][^/:\\\\]*)(/.*)?").matcher(specifier);
        if (!parts.matches()) {
            throw new EditorException(
                    specifier.startsWith("node:") ? "Vireo has none of Node's modules" : "that is no package's name");
        }
        String name = parts.group(1);
        String subpath = "." + Objects.toString(parts.group(2), "");
        Optional<Path> self = packageOf(folder)
                .filter(root ->
                        name.equals(manifest(root).orElseThrow().get("name").value())
                                && exportsOf(root).isPresent());
        if (self.isPresent()) {
            return exported(self.get(), subpath, condition);
        }
        for (Path above = folder; above != null && visible.test(above); above = above.getParent()) {
            Path root = pathOf(MODULES + "/" + name, above);
            if (exportsOf(root).isPresent()) {
                return exported(root, subpath, condition);
            }
            Optional<Path> found = findFile(pathOf(subpath, root));
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new EditorException("it is not in node_modules, and a path must start with ./, ../ or /");
    }

    private Optional<Json> exportsOf(Path root) {
        return manifest(root).map(json -> json.get("exports")).filter(Json::isGiven);
    }

    private Path exported(Path root, String subpath, String condition) {
        return inPackage(
                root,
                PackageMap.targetOf(exportsOf(root).orElseThrow(), subpath, condition)
                        .orElseThrow(() -> new EditorException("its package does not export " + subpath)));
    }

    private Path inPackage(Path root, String target) {
        Path file = pathOf(target, root);
        if (!target.startsWith("./") || !file.startsWith(root)) {
            throw new EditorException(target + " is outside its package");
        }
        return require(regularFile(file));
    }

    private static Path require(Optional<Path> found) {
        return found.orElseThrow(() -> new EditorException("there is no such file"));
    }

    /** The nearest folder with a {@code package.json}. */
    private Optional<Path> packageOf(Path folder) {
        for (Path above = folder; above != null && !above.endsWith(MODULES); above = above.getParent()) {
            if (manifest(above).isPresent()) {
                return Optional.of(above);
            }
        }
        return Optional.empty();
    }

    private Optional<Json> manifest(Path folder) {
        return manifests.computeIfAbsent(
                folder,
                unused -> regularFile(folder.resolve(Manifest.FILE)).map(file -> Json.read(file, file.toString())));
    }

    private Optional<Path> withEnding(Path path) {
        return ENDINGS.stream()
                .flatMap(ending -> regularFile(Path.of(path + ending)).stream())
                .findFirst();
    }

    private Optional<Path> regularFile(Path file) {
        return Files.isRegularFile(file) && visible.test(file) ? FileBounds.realPath(file) : Optional.empty();
    }
}
