package org.vireo.kernel;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the settings say of bundles by name: which jars to load, and what their code used to be called. */
final class BundleNames {
    private final Map<String, String> settings;

    /** From a name in an earlier release to today's, both as {@code vireo.bundles} has them. */
    private final Map<String, String> renamed = new LinkedHashMap<>();

    BundleNames(Map<String, String> settings) {
        this.settings = settings;
        for (String pair : PlatformSettings.items(settings, "vireo.bundles.renamed")) {
            int colon = pair.indexOf(':');
            renamed.put(pair.substring(0, Math.max(0, colon)), pair.substring(colon + 1));
        }
    }

    /** The jars that a setting lists, each once. */
    Set<Path> jars(String key) {
        Path folder = Path.of(settings.getOrDefault("vireo.bundles.folder", "."));
        Set<Path> jars = new LinkedHashSet<>();
        for (String item : PlatformSettings.items(settings, key)) {
            Path jar = folder.resolve(item.endsWith(".jar") ? item : fileName(item));
            for (Map.Entry<String, String> change : renamed.entrySet()) {
                if (item.contains(change.getKey()) && jar.equals(folder.resolve(fileName(change.getKey())))) {
                    jar = folder.resolve(fileName(change.getValue()));
                }
            }
            jars.add(jar);
        }
        return jars;
    }

    /** Today's symbolic name for one that may be of an earlier release. */
    String current(String name) {
        return renamed.entrySet().stream()
                .filter(change -> symbolic(change.getKey()).equals(name))
                .map(change -> symbolic(change.getValue()))
                .findFirst()
                .orElse(name);
    }

    List<String> former(String name) {
        return renamed.keySet().stream()
                .map(BundleNames::symbolic)
                .filter(old -> current(old).equals(name))
                .toList();
    }

    boolean isCore(String name) {
        return PlatformSettings.items(settings, "vireo.core").stream()
                .anyMatch(core -> symbolic(core).equals(name));
    }

    private static String fileName(String name) {
        return "vireo-" + name + ".jar";
    }

    private static String symbolic(String name) {
        return "org.vireo." + name.replace('-', '.');
    }
}
