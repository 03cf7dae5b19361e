package org.vireo.installer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Host;

/** Puts jars in the user's folder and takes them out. Each action says what it did. */
record Installations(Bundles bundles, UserFolder folder) {
    String install(Path source) {
        List<String> done = new ArrayList<>();
        install(List.of(source), done::add);
        return done.get(0);
    }

    /**
     * Installs jars as a set, so that they may need each other. Each is copied and tried out, and only then renamed into
     * place, so one that fails changes nothing. The failures are thrown together, once the others are in.
     */
    void install(List<Path> sources, Consumer<String> done) {
        Map<Path, Path> sourceOf = new LinkedHashMap<>();
        List<String> failures = new ArrayList<>();
        try {
            for (Path source : sources) {
                attempt(source, failures, () -> sourceOf.put(soundCopyOf(source), source));
            }
            List<Bundles.Info> before = bundles.list();
            for (Bundles.Outcome outcome : bundles.loadAll(List.copyOf(sourceOf.keySet()), true)) {
                Path source = requireNonNull(sourceOf.get(outcome.jar()));
                attempt(source, failures, () -> done.accept(shelve(outcome, source, before)));
            }
        } finally {
            sourceOf.keySet().forEach(copy -> copy.toFile().delete());
        }
        if (!failures.isEmpty()) {
            throw new EditorException(String.join("; ", failures));
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    private void attempt(Path source, List<String> failures, Step step) {
        String failure = "Cannot install " + (Files.isRegularFile(source) ? source.getFileName() : source);
        try {
            step.run();
        } catch (IOException e) {
            failures.add(EditorException.of(failure + " in " + bundles.userFolder(), e)
                    .getMessage());
        } catch (EditorException e) {
            failures.add(failure + ": " + e.getMessage());
        }
    }

    private Path soundCopyOf(Path source) throws IOException {
        if (!Files.isRegularFile(source)) {
            throw new EditorException(Files.exists(source) ? "it is not a jar" : "no such file");
        }
        Path copy = Files.createTempFile(Host.makePrivateFolder(bundles.userFolder()), ".", ".part");
        try {
            copy(source, copy);
            Jars.requireSound(copy);
            return copy;
        } catch (IOException | EditorException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
    }

    /** Installs a bundle again from where it came, if the jar there has changed. */
    String update(Bundles.Info bundle) {
        requireUsers(bundle, "update");
        Optional<Path> source = origin(bundle);
        try {
            boolean same = source.isEmpty() || Files.mismatch(source.get(), bundle.jar()) < 0;
            return same ? bundle.name() + " is up to date" : update(bundle, source.get());
        } catch (IOException e) {
            throw EditorException.of("Cannot update " + bundle.name() + " from " + source.orElseThrow(), e);
        }
    }

    String update(Bundles.Info bundle, Path source) {
        requireUsers(bundle, "update");
        String name = Jars.symbolicName(source);
        if (!name.isEmpty() && !name.equals(bundle.name())) {
            throw new EditorException(
                    "Cannot update " + bundle.name() + ": " + source.getFileName() + " holds " + name);
        }
        return install(source);
    }

    String uninstall(Bundles.Info bundle) {
        requireUsers(bundle, "uninstall");
        try {
            for (Path jar : folder.jarsOf(bundle.name())) {
                Files.deleteIfExists(jar);
            }
            Files.deleteIfExists(bundle.jar());
            Files.deleteIfExists(originFile(bundle).file());
        } catch (IOException e) {
            throw EditorException.of("Cannot uninstall " + bundle.name(), e);
        }
        folder.rescan(bundles);
        return "Uninstalled " + bundle.name() + delay(bundle);
    }

    Optional<Path> origin(Bundles.Info bundle) {
        return bundle.users() ? originFile(bundle).read() : Optional.empty();
    }

    private String shelve(Bundles.Outcome outcome, Path source, List<Bundles.Info> before) throws IOException {
        Bundles.Info bundle = outcome.require();
        Path target = bundles.userFolder().resolve(fileName(bundle) + ".jar");
        Files.move(outcome.jar(), target, StandardCopyOption.ATOMIC_MOVE);
        folder.adopt(bundles, target, bundle.name());
        for (Path other : folder.jarsOf(bundle.name())) {
            if (!other.equals(target)) {
                Files.deleteIfExists(other);
            }
        }
        if (Files.exists(source)) {
            originFile(bundle).write(source);
        }
        String what = bundle.name() + " " + bundle.version();
        return before.stream()
                .filter(other -> other.name().equals(bundle.name()))
                .findFirst()
                .map(replaced -> "Updated " + what + delay(replaced))
                .orElse("Installed " + what);
    }

    private Origin originFile(Bundles.Info bundle) {
        return Origin.of(bundles.userFolder(), fileName(bundle));
    }

    /** A manifest can say anything, and must not choose a place outside the folder. */
    private static String fileName(Bundles.Info bundle) {
        return bundle.name().replaceAll("^\\.|[^\\w.-]", "_");
    }

    private static String delay(Bundles.Info bundle) {
        return bundle.essential() && bundle.state() == Bundles.State.RUNNING ? ", from the next start on" : "";
    }

    private static void copy(Path source, Path target) throws IOException {
        try (OutputStream out = Files.newOutputStream(target)) {
            Files.copy(source, out);
        }
        try (FileChannel written = FileChannel.open(target, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }

    private static void requireUsers(Bundles.Info bundle, String action) {
        if (!bundle.users()) {
            throw new EditorException("Cannot " + action + " " + bundle.name() + ": the platform settings load it");
        }
    }
}
