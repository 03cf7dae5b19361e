package org.vireo.script.js.packages;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The {@code exports} or {@code imports} of a {@code package.json}: paths, patterns and conditions. */
final class PackageMap {
    private PackageMap() {}

    /** What a subpath such as {@code ./x} or {@code #x} is mapped to. */
    static Optional<String> targetOf(Json map, String subpath, String condition) {
        List<String> keys = map.value() instanceof Map ? map.keys() : List.of();
        if (keys.stream().noneMatch(key -> key.startsWith(".") || key.startsWith("#"))) {
            return subpath.equals(".") ? choose(map, condition) : Optional.empty();
        }
        if (keys.contains(subpath)) {
            return choose(map.get(subpath), condition);
        }
        return keys.stream()
                .filter(key -> starOf(key, subpath).isPresent())
                .max(Comparator.comparingInt((String key) -> key.indexOf('*')).thenComparingInt(String::length))
                .flatMap(key -> choose(map.get(key), condition)
                        .map(target -> target.replace("*", starOf(key, subpath).orElseThrow())));
    }

    /** What the star of a pattern stands for in a subpath. */
    private static Optional<String> starOf(String pattern, String subpath) {
        int star = pattern.indexOf('*');
        boolean fits = star >= 0
                && subpath.length() >= pattern.length()
                && subpath.startsWith(pattern.substring(0, star))
                && subpath.endsWith(pattern.substring(star + 1));
        return fits
                ? Optional.of(subpath.substring(star, subpath.length() - (pattern.length() - star - 1)))
                : Optional.empty();
    }

    /** A build for Node is apt to need Node's modules, so it is the last resort. */
    private static Optional<String> choose(Json target, String condition) {
        return choose(target, Set.of("vireo", condition, "default"))
                .or(() -> choose(target, Set.of("node", condition, "default")));
    }

    private static Optional<String> choose(Json target, Set<String> conditions) {
        if (target.value() instanceof String path) {
            return Optional.of(path);
        }
        Stream<Json> choices = target.value() instanceof List
                ? target.items().stream()
                : target.keys().stream().filter(conditions::contains).map(target::get);
        return choices.flatMap(choice -> choose(choice, conditions).stream()).findFirst();
    }
}
