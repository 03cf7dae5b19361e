package org.vireo.installer;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vireo.api.bundle.BundleFolder;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.bundle.UnmetRequirement;
import org.vireo.api.core.EditorException;

/**
 * What is known of each jar in the user's folder. Like the bundles themselves, it belongs to the platform, not to an
 * editor.
 */
final class UserFolder implements BundleFolder {
    private final Map<Path, Seen> seen = new TreeMap<>();

    private record Stamp(long modified, long length) {
        static Stamp of(Path jar) {
            return new Stamp(jar.toFile().lastModified(), jar.toFile().length());
        }

        /** A record's own would cost start-up the linking of a method handle. */
        boolean matches(Stamp other) {
            return modified == other.modified && length == other.length;
        }
    }

    /**
     * One jar.
     *
     * @param bundle the bundle that it held when it last loaded; empty if it never did
     * @param refusal why it does not load as it is now
     */
    private record Seen(
            Stamp stamp, String bundle, @Nullable EditorException refusal) {}

    @Override
    public String name() {
        return "user";
    }

    @Override
    public synchronized void rescan(Bundles bundles) {
        List<Path> present = jarsIn(bundles.userFolder());
        Set<String> before = heldBundles();
        seen.keySet().retainAll(present);
        List<Path> changed = new ArrayList<>();
        for (Path jar : present) {
            Seen known = seen.get(jar);
            if (known == null || !known.stamp().matches(Stamp.of(jar))) {
                changed.add(jar);
            }
        }
        if (!changed.isEmpty()) {
            load(bundles, changed);
            loadWhatWaited(bundles);
        }
        for (Path jar : changed) {
            EditorException refusal = requireNonNull(seen.get(jar)).refusal();
            if (refusal != null) {
                bundles.report("Cannot load " + jar.getFileName() + ": " + refusal.getMessage());
            }
        }
        before.removeAll(heldBundles());
        before.forEach(bundles::unload);
    }

    /** Notes a jar whose bundle the caller has loaded. */
    synchronized void adopt(Bundles bundles, Path jar, String bundle) {
        seen.put(jar, new Seen(Stamp.of(jar), bundle, null));
        loadWhatWaited(bundles);
    }

    /** The user's bundles, the jars that do not load, under their file names, and then the rest. */
    synchronized List<Bundles.Info> list(Bundles bundles) {
        List<Bundles.Info> all = new ArrayList<>();
        for (Bundles.Info info : bundles.list()) {
            Path jar = jarsOf(info.name()).stream()
                    .max(Comparator.comparing(file -> Stamp.of(file).modified()))
                    .orElse(info.jar());
            all.add(new Bundles.Info(
                    info.name(),
                    info.version(),
                    info.description(),
                    jar,
                    info.users(),
                    info.essential(),
                    info.state(),
                    info.services(),
                    info.trouble()));
        }
        seen.forEach((jar, known) -> {
            if (known.refusal() != null) {
                all.add(new Bundles.Info(
                        withoutEnding(jar),
                        "",
                        "",
                        jar,
                        true,
                        false,
                        Bundles.State.FAILED,
                        List.of(),
                        known.refusal().getMessage()));
            }
        });
        all.sort(Comparator.comparing(info -> !info.users()));
        return all;
    }

    /** Jars that were dropped in can have any name, and several can hold one bundle. */
    synchronized List<Path> jarsOf(String bundle) {
        return seen.entrySet().stream()
                .filter(entry -> entry.getValue().bundle().equals(bundle))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String withoutEnding(Path jar) {
        return String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", "");
    }

    /** Of two that hold one bundle, the newer comes last, and so wins. */
    private void load(Bundles bundles, List<Path> jars) {

        Map<Path, Stamp> stamps = new HashMap<>();
        for (Path jar : jars) {
            stamps.put(jar, Stamp.of(jar));
        }
        jars.sort(
                Comparator.comparingLong(jar -> requireNonNull(stamps.get(jar)).modified()));
        for (Bundles.Outcome outcome : bundles.loadAll(jars, false)) {
            Seen before = seen.get(outcome.jar());
            Bundles.Info loaded = outcome.bundle();
            String bundle = loaded != null ? loaded.name() : before == null ? "" : before.bundle();
            seen.put(outcome.jar(), new Seen(requireNonNull(stamps.get(outcome.jar())), bundle, outcome.refusal()));
        }
    }

    /** Tries again the jars that lacked something, since a bundle that came after them may provide it. */
    private void loadWhatWaited(Bundles bundles) {
        List<Path> lacking = new ArrayList<>();
        for (Map.Entry<Path, Seen> entry : seen.entrySet()) {
            if (entry.getValue().refusal() instanceof UnmetRequirement) {
                lacking.add(entry.getKey());
            }
        }
        if (!lacking.isEmpty()) {
            load(bundles, lacking);
        }
    }

    private Set<String> heldBundles() {
        Set<String> names = new HashSet<>();
        for (Seen known : seen.values()) {
            names.add(known.bundle());
        }
        return names;
    }

    private static List<Path> jarsIn(Path folder) {
        List<Path> jars = new ArrayList<>();
        File[] files = folder.toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            if (file.getName().endsWith(".jar") && !file.getName().startsWith(".") && file.isFile()) {
                jars.add(file.toPath());
            }
        }
        return jars;
    }
}
