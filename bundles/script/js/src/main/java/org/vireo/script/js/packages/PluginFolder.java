package org.vireo.script.js.packages;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Permission;
import org.vireo.api.event.Events;
import org.vireo.api.platform.Host;

/** The user's folder of plugins. Each comes, changes and goes by a rename, so none is ever seen half made. */
public final class PluginFolder {
    /** Starts the name that a plugin has between the two renames of an update. */
    private static final String SET_ASIDE = ".old-";

    private final Host host;
    private final Path folder;

    /** A plugin that is now in place, and the version that it replaced. */
    public record Installed(Manifest manifest, Optional<String> oldVersion) {
        /** What to tell the user. */
        public String summary() {
            String permissions = Manifest.words(manifest.permissions());
            return oldVersion
                            .map(old -> "Updated " + manifest.name() + " from " + old + " to ")
                            .orElse("Installed " + manifest.name() + " ")
                    + manifest.version() + "; permissions: " + (permissions.isEmpty() ? "none" : permissions);
        }
    }

    /**
     * What the user has asked for.
     *
     * @param name the plugin that the source must hold, for an update
     * @param confirmed whether it may have more permissions than the one that it replaces
     */
    public record Request(PluginSource source, Optional<String> name, boolean confirmed) {}

    public PluginFolder(Host host) {
        this.host = host;
        folder = host.dataFolder().resolve("plugins");
    }

    /** Each plugin's folder, in order of name. One that an update was killed in the midst of is put back. */
    public List<Path> list() {
        String[] names = folder.toFile().list();
        Set<String> found = new TreeSet<>();
        for (String name : names == null ? new String[0] : names) {
            if (name.startsWith(SET_ASIDE)) {
                File place = new File(folder.toFile(), name.substring(SET_ASIDE.length()));
                if (!place.exists() && new File(folder.toFile(), name).renameTo(place)) {
                    found.add(place.getName());
                }
            } else if (!name.startsWith(".") && new File(folder.toFile(), name).isDirectory()) {
                found.add(name);
            }
        }
        List<Path> folders = new ArrayList<>();
        for (String name : found) {
            folders.add(folder.resolve(name));
        }
        return folders;
    }

    /** The folder of a plugin, even of a damaged one. */
    public Optional<Path> find(String name) {
        List<Path> all = list();
        return all.stream()
                .filter(each -> manifestOf(each)
                        .filter(manifest -> manifest.name().equals(name))
                        .isPresent())
                .findFirst()
                .or(() -> all.stream()
                        .filter(each -> String.valueOf(each.getFileName()).equals(name))
                        .findFirst());
    }

    /** The name in its manifest or, if that is damaged, its folder's. */
    public static String nameOf(Path plugin) {
        return manifestOf(plugin).map(Manifest::name).orElse(String.valueOf(plugin.getFileName()));
    }

    public Installed install(Request request, Cancellation cancellation) {
        Path firstMade = null;
        for (Path above = folder; above != null && !Files.exists(above); above = above.getParent()) {
            firstMade = above;
        }
        try {
            Path work = Files.createTempDirectory(Host.makePrivateFolder(folder), ".new-");
            try {
                return putInPlace(gather(request.source(), work, cancellation), request, work);
            } finally {
                discard(work);
            }
        } catch (IOException e) {
            throw EditorException.of("Cannot install " + request.source().location(), e);
        } finally {
            // After a failure, the folders that were made for it are empty.
            Path made = folder;
            while (firstMade != null
                    && made != null
                    && made.startsWith(firstMade)
                    && made.toFile().delete()) {
                made = made.getParent();
            }
        }
    }

    /** Of a plugin that is a link to a folder elsewhere, only the link goes. */
    public void remove(Path plugin) {
        try {
            Path work = Files.createTempDirectory(folder, ".gone-");
            try {
                Files.move(plugin, work.resolve("plugin"), ATOMIC_MOVE);
            } finally {
                discard(work);
            }
        } catch (IOException e) {
            throw EditorException.of("Cannot remove " + plugin, e);
        }
    }

    private Path gather(PluginSource source, Path work, Cancellation cancellation) throws IOException {
        Staging staging = new Staging(work.resolve("files"), source.location(), cancellation);
        if (source.isGit()) {
            return staging.copy(GitClone.of(source.location(), work, host, cancellation), work);
        }
        Path from = Path.of(source.location()).toRealPath();
        if (Files.isRegularFile(from)) {
            return staging.unpack(from);
        }
        // Before the copy, since a slip may have named a vast folder.
        Manifest.read(from, labelOf(source));
        return staging.copy(from, work.toRealPath());
    }

    private Installed putInPlace(Path gathered, Request request, Path work) throws IOException {
        Manifest fresh = Manifest.read(gathered, labelOf(request.source()));
        fresh.mainFile();
        requireKnownEvents(fresh);
        if (!request.name().orElse(fresh.name()).equals(fresh.name())) {
            throw new EditorException(request.source().location() + " now holds " + fresh.name() + ", not "
                    + request.name().orElseThrow());
        }
        request.source().recordIn(gathered);
        Optional<Path> present = find(fresh.name());
        Path place = present.orElse(folder.resolve(fresh.name()));
        Optional<Manifest> old = present.flatMap(PluginFolder::manifestOf);
        if (present.isEmpty()) {
            Files.move(gathered, place, ATOMIC_MOVE);
        } else if (old.isPresent() && !old.get().name().equals(fresh.name())) {
            throw new EditorException(
                    place + " is taken by the plugin " + old.get().name());
        } else {
            requireConfirmed(fresh, old.map(Manifest::permissions).orElse(Set.of()), request);
            exchange(place, gathered, work);
        }
        return new Installed(Manifest.read(place), old.map(Manifest::version));
    }

    private void exchange(Path place, Path gathered, Path work) throws IOException {
        Path aside = folder.resolve(SET_ASIDE + place.getFileName());
        discard(aside);
        Files.move(place, aside, ATOMIC_MOVE);
        try {
            Files.move(gathered, place, ATOMIC_MOVE);
        } finally {
            Files.move(aside, Files.exists(place) ? work.resolve("old") : place, ATOMIC_MOVE);
        }
    }

    private static void requireConfirmed(Manifest fresh, Set<Permission> granted, Request request) {
        Set<Permission> more = new HashSet<>(fresh.permissions());
        more.removeAll(granted);
        if (!more.isEmpty() && !request.confirmed()) {
            String again = request.name()
                    .map(name -> "update " + name)
                    .orElse("install " + request.source().location());
            throw new EditorException("Not updated: " + fresh.name() + " now asks for " + Manifest.words(more)
                    + ". To allow that, :plugin! " + again);
        }
    }

    private static void requireKnownEvents(Manifest manifest) {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        known.addAll(Events.NAMES);
        known.addAll(List.of("*", "BufNew", "BufRead", "BufWrite"));
        for (String names : manifest.events().keySet()) {
            for (String name : names.split(",", -1)) {
                if (!known.contains(name)) {
                    throw new EditorException(manifest.name() + " lists an unknown event: " + name);
                }
            }
        }
    }

    private static String labelOf(PluginSource source) {
        return Manifest.FILE + " in " + source.location();
    }

    private static Optional<Manifest> manifestOf(Path plugin) {
        try {
            return Optional.of(Manifest.read(plugin));
        } catch (EditorException damaged) {
            return Optional.empty();
        }
    }

    /** Follows no link. What cannot be deleted has a name that starts with a dot, and so is no plugin. */
    private static void discard(Path tree) {
        File[] entries = Files.isDirectory(tree, NOFOLLOW_LINKS) ? tree.toFile().listFiles() : null;
        for (File entry : entries == null ? new File[0] : entries) {
            discard(entry.toPath());
        }
        tree.toFile().delete();
    }
}
