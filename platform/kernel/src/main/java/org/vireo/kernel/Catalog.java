package org.vireo.kernel;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Timeline;

/** Loads, starts, stops and replaces bundles. One that fails is reported and left out, and takes no other along. */
final class Catalog implements Bundles {
    /** Rises whenever a look-up might give another answer. */
    final AtomicInteger generation = new AtomicInteger();

    final Osgi osgi;

    private final Embedder embedder;
    private final Timeline timeline;
    private final Path userFolder;
    private final List<String> essentials;
    private final long limit;
    private final Map<String, LoadedJar> current = new LinkedHashMap<>();
    /** Every jar that was read, those on trial and those replaced included. */
    private final Map<Bundle, LoadedJar> known = new ConcurrentHashMap<>();

    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
    private final List<String> unheard = new ArrayList<>();

    private int serial;

    Catalog(Map<String, String> settings, Embedder embedder, Timeline timeline, Path userFolder, long limitMillis) {
        this.embedder = embedder;
        this.timeline = timeline;
        osgi = new Osgi(settings, embedder, this::felixStarted);
        essentials = PlatformSettings.items(settings, "vireo.essential");
        this.userFolder = userFolder;
        limit = limitMillis;
    }

    /** Loads jars that the settings name. */
    synchronized void boot(List<Path> paths, boolean foreign) {
        for (Path path : paths) {
            try {
                if (foreign) {
                    load(path, false);
                } else {
                    LoadedJar jar = read(path, false);
                    current.put(jar.name, jar);
                    enter(jar, State.WAITING);
                    remember(jar);
                }
            } catch (EditorException e) {
                report("Cannot load " + path + ": " + e.getMessage());
            }
        }
        wake(jar -> !jar.lazy);
    }

    @Override
    public synchronized Info load(Path path, boolean prove) {
        LoadedJar jar = read(path, true);
        LoadedJar old = current.get(jar.name);
        try {
            if (old != null && !old.path.startsWith(userFolder)) {
                throw new EditorException("the platform settings already load " + jar.name);
            }
            if (jar.isNew) {
                jar.checkRequirements();
            }
            if (prove || old != null || !jar.lazy) {
                jar.start(limit);
            }
            if (jar.lazy) {
                jar.stop(limit);
            }
            unload(jar.name);
            if (current.putIfAbsent(jar.name, jar) == null) {
                enter(jar, jar.lazy ? State.WAITING : State.RUNNING);
            }
            remember(jar);
            return describe(jar);
        } finally {
            if (!jar.equals(current.get(jar.name))) {
                jar.discard(limit);
            }
        }
    }

    @Override
    public synchronized void unload(String name) {
        LoadedJar jar = current.get(name);
        if (jar != null && jar.foreign && !(jar.state == State.RUNNING && isEssential(jar))) {
            current.remove(name);
            enter(jar, State.STOPPED);
            jar.discard(limit);
        }
    }

    @Override
    public synchronized void start(String name) {
        LoadedJar jar = named(name);
        try {
            jar.start(limit);
            enter(jar, State.RUNNING);
            timeline.mark("started " + name);
        } catch (EditorException e) {
            jar.trouble = e.getMessage();
            enter(jar, State.FAILED);
            throw new EditorException("Cannot start " + name + ": " + e.getMessage());
        }
    }

    @Override
    public synchronized void stop(String name) {
        LoadedJar jar = named(name);
        if (isEssential(jar)) {
            throw new EditorException("Cannot stop " + name + ": the editor cannot run without it");
        }
        jar.shared = Map.of();
        enter(jar, State.STOPPED);
        jar.stop(limit);
    }

    /** Starts some of the bundles that are waiting. */
    synchronized void wake(Predicate<LoadedJar> wanted) {
        for (LoadedJar jar : current.values()) {
            try {
                if (jar.state == State.WAITING && wanted.test(jar)) {
                    start(jar.name);
                }
            } catch (EditorException e) {
                report(e.getMessage());
            }
        }
    }

    /** The names of a kind that waiting bundles declare. */
    synchronized Set<String> waiting(String kind) {
        Set<String> names = new LinkedHashSet<>();
        for (LoadedJar jar : current.values()) {
            if (jar.state == State.WAITING && jar.declared.containsKey(kind)) {
                names.addAll(jar.declared.get(kind));
            }
        }
        return names;
    }

    /** The services of a kind, or of every kind, but for those of a bundle that is on trial or hung while starting. */
    List<Offer> offers(Class<?> kind) {
        List<Offer> offers = sharedOffers(kind);
        try {
            ServiceReference<?>[] all = osgi.isBooted()
                    ? osgi.context().getAllServiceReferences(kind == Extension.class ? null : kind.getName(), null)
                    : null;
            for (ServiceReference<?> reference : all == null ? new ServiceReference<?>[0] : all) {
                Bundle bundle = reference.getBundle();
                LoadedJar jar = bundle == null ? null : known.get(bundle);
                boolean counts =
                        bundle != null && (jar == null || (jar.state == State.RUNNING && jar.shared.isEmpty()));
                if (counts && osgi.context().getService(reference) instanceof Extension extension) {
                    int rank = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
                    // What an embedder registers itself comes last.
                    offers.add(new Offer(
                            kind,
                            extension,
                            requireNonNull(bundle).getSymbolicName(),
                            rank,
                            jar == null ? Integer.MAX_VALUE : jar.serial,
                            (Long) reference.getProperty(Constants.SERVICE_ID)));
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("No filter was given", e);
        }
        Collections.sort(offers);
        return offers;
    }

    private synchronized List<Offer> sharedOffers(Class<?> kind) {
        List<Offer> offers = new ArrayList<>(
                kind == Bundles.class ? List.of(new Offer(kind, this, "the kernel", 0, 0, 0)) : List.of());
        for (LoadedJar jar : current.values()) {
            offers.addAll(jar.shared.getOrDefault(kind, List.of()));
        }
        return offers;
    }

    private void felixStarted(BundleContext context) {
        context.addServiceListener(event -> generation.incrementAndGet());
        context.registerService(Bundles.class, this, null);
        current.values().forEach(LoadedJar::publish);
        timeline.mark("Felix started");
    }

    @Override
    public synchronized List<Info> list() {
        return current.values().stream().map(this::describe).toList();
    }

    @Override
    public Path userFolder() {
        return userFolder;
    }

    @Override
    public boolean isEssential(String service) {
        return essentials.contains(service) || essentials.contains(service.substring(0, service.lastIndexOf('.') + 1));
    }

    @Override
    public synchronized Subscription onTrouble(Consumer<String> listener) {
        unheard.forEach(listener);
        unheard.clear();
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private LoadedJar read(Path path, boolean foreign) {
        return new LoadedJar(osgi, known, ++serial, path, foreign, embedder);
    }

    private void remember(LoadedJar jar) {
        if (jar.isNew && !jar.offersToOthers()) {
            embedder.rememberHeaders(jar.path, jar.headers);
        }
    }

    private void enter(LoadedJar jar, State state) {
        jar.state = state;
        generation.incrementAndGet();
    }

    private boolean isEssential(LoadedJar jar) {
        return jar.services.stream().anyMatch(this::isEssential);
    }

    private LoadedJar named(String name) {
        return Optional.ofNullable(current.get(name)).orElseThrow(() -> new EditorException("No such bundle: " + name));
    }

    private Info describe(LoadedJar jar) {
        return new Info(
                jar.name,
                Version.parseVersion(jar.headers.get(Constants.BUNDLE_VERSION)).toString(),
                jar.headers.getOrDefault(Constants.BUNDLE_DESCRIPTION, ""),
                jar.path,
                jar.path.startsWith(userFolder),
                isEssential(jar),
                jar.state,
                jar.services,
                jar.state == State.FAILED ? jar.trouble : "");
    }

    @Override
    public synchronized void report(String trouble) {
        if (listeners.isEmpty()) {
            unheard.add(trouble);
        }
        listeners.forEach(listener -> listener.accept(trouble));
    }
}
