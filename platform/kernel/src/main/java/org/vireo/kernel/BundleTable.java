package org.vireo.kernel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleReference;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.Version;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Attempts;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.platform.Timeline;
import org.vireo.api.platform.Uses;

/**
 * The platform's bundles, one for each symbolic name, and their starting and stopping. One that fails is reported and
 * left out. Changes hold this table's lock; nothing that only reads does, since an activator may read while it is held.
 */
final class BundleTable implements Bundles {
    final Whiteboard whiteboard;
    final Wiring wiring;
    private final BundleContext system;
    private final BundleNames names;
    private final JarLoader loader;
    private final Timeline timeline;
    private final Path userFolder;
    private final List<String> essentials;
    private final List<BundleJar> jars = new CopyOnWriteArrayList<>();

    /** Every jar that Felix has been given, those on trial included. */
    private final Map<Bundle, BundleJar> installed = new ConcurrentHashMap<>();

    /** The bundles whose services do not count: they are on trial, or their activators have failed. */
    private final Set<Bundle> outOfSight = ConcurrentHashMap.newKeySet();

    private final List<Watcher> watchers = new CopyOnWriteArrayList<>();
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
    private final Queue<String> unheard = new ConcurrentLinkedQueue<>();

    BundleTable(
            BundleContext system,
            Map<String, String> settings,
            JarReader reader,
            Wiring wiring,
            Path userFolder,
            Timeline timeline) {
        this.system = system;
        this.userFolder = userFolder;
        this.timeline = timeline;
        names = new BundleNames(settings);
        essentials = PlatformSettings.items(settings, "vireo.essential");
        whiteboard = new Whiteboard(system, this, PlatformSettings.items(settings, "vireo.bundles.sought"));
        this.wiring = wiring;
        loader = new JarLoader(this, reader);
        system.addServiceListener(whiteboard);
        system.addBundleListener((SynchronousBundleListener) this::followOthers);
        system.registerService(Bundles.class, this, null);
    }

    /** Loads what the settings list. */
    synchronized void boot() {
        loader.loadProduct(names.jars("vireo.bundles"), names.jars("vireo.bundles.apart"));
        List<Path> extra = List.copyOf(names.jars("vireo.bundles.extra"));
        for (Outcome outcome : loadAll(extra, false)) {
            if (outcome.refusal() != null) {
                report("Cannot load " + outcome.jar() + ": " + outcome.refusal().getMessage());
            }
        }
    }

    @Override
    public synchronized List<Outcome> loadAll(List<Path> paths, boolean prove) {
        return loader.load(paths, prove);
    }

    @Override
    public synchronized void unload(String name) {
        find(name).filter(jar -> jar.source == BundleJar.Source.FOREIGN).ifPresent(loader::unload);
    }

    @Override
    public synchronized void start(String name) {
        BundleJar jar = named(name);
        if (jar.state() != State.RUNNING) {
            activate(jar);
            announce(jar);
        }
    }

    @Override
    public synchronized void stop(String name) {
        BundleJar jar = named(name);
        if (isEssential(jar)) {
            throw new EditorException("Cannot stop " + jar.name + ": the editor cannot run without it");
        }
        deactivate(jar);
    }

    @Override
    public synchronized void restart(String name) {
        BundleJar jar = named(name);
        if (names.isCore(jar.name) || (jar.source == BundleJar.Source.FOREIGN && isEssential(jar))) {
            throw new EditorException("Cannot restart " + jar.name + ": the editor cannot run without it");
        }
        List<BundleJar> users = new ArrayList<>(List.of(jar));
        for (int index = 0; index < users.size(); index++) {
            List<String> offered = servicesOf(users.get(index));
            users.addAll(jars.stream()
                    .filter(other -> other.isRunning() && !users.contains(other))
                    .filter(other ->
                            partsUsedBy(other.name).stream().anyMatch(part -> offered.contains("Part/" + part)))
                    .toList());
        }
        for (int index = users.size() - 1; index >= 0; index--) {
            deactivate(users.get(index));
        }
        Attempts.each(users, this::activate);
        users.forEach(this::announce);
    }

    /** Starts the waiting bundles that declare a service. */
    synchronized void wake(String service) {
        for (BundleJar jar : jars) {
            if (jar.waiting && jar.headers.provided.contains(service)) {
                attempt(() -> activate(jar));
            }
        }
    }

    void activate(BundleJar jar) {
        try {
            startInFelix(jar);
            jar.trouble = "";
            outOfSight.remove(jar.installed());
            timeline.mark("started " + jar.name);
        } catch (EditorException e) {
            jar.trouble = e.getMessage();
            throw new EditorException("Cannot start " + jar.name + ": " + e.getMessage());
        } finally {
            jar.waiting = false;
            whiteboard.bundleChanged(jar);
        }
    }

    /** The services of a bundle that is not the product's stay out of sight until the caller says otherwise. */
    void startInFelix(BundleJar jar) {
        Bundle bundle = install(jar);
        if (jar.source != BundleJar.Source.SHARED) {
            installAll();
            outOfSight.add(bundle);
            wiring.resolve(jar);
        }
        if (!jar.headers.isFragment()) {
            jar.run(() -> {
                bundle.start(Bundle.START_TRANSIENT);
                if (jar.source == BundleJar.Source.FOREIGN) {
                    List<String> registered = whiteboard.registeredBy(bundle);
                    jar.services = jar.headers.isLazy() ? jar.services : registered;
                }
            });
        }
    }

    void deactivate(BundleJar jar) {
        if (jar.isRunning() && jars.contains(jar)) {
            watchers.forEach(watcher -> watcher.stopping(jar.name));
            servicesOf(jar);
        }
        jar.waiting = false;
        jar.trouble = "";
        Bundle bundle = jar.installed();
        try {
            if (bundle != null && bundle.getState() == Bundle.ACTIVE) {
                outOfSight.add(bundle);
                jar.run(() -> bundle.stop(Bundle.STOP_TRANSIENT));
                outOfSight.remove(bundle);
            }
        } finally {
            if (jar.source == BundleJar.Source.FOREIGN) {
                jar.interruptThreads();
            }
            whiteboard.bundleChanged(jar);
        }
    }

    /** A bundle may stop and start another through Felix, as a console does. */
    private void followOthers(BundleEvent event) {
        BundleJar jar = installed.get(event.getBundle());
        if (jar == null || outOfSight.contains(event.getBundle()) || Thread.holdsLock(this) || !jars.contains(jar)) {
            return;
        }
        if (event.getType() == BundleEvent.STOPPING) {
            jar.waiting = false;
            watchers.forEach(watcher -> watcher.stopping(jar.name));
        } else if (event.getType() == BundleEvent.STARTED) {
            announce(jar);
        }
    }

    void announce(BundleJar jar) {
        watchers.forEach(watcher -> watcher.started(jar.name));
    }

    Bundle install(BundleJar jar) {
        Bundle bundle = jar.install(system);
        installed.put(bundle, jar);
        return bundle;
    }

    /** Before anything is resolved, and before code that could look runs, Felix gets the lazy bundles too. */
    void installAll() {
        for (BundleJar jar : jars) {
            try {
                install(jar);
            } catch (EditorException toldWhenItIsWanted) {
                // Its jar has gone, or has been overwritten.
            }
        }
    }

    void add(BundleJar jar) {
        jars.add(jar);
        if (jar.installed() != null) {
            outOfSight.remove(jar.installed());
        }
        whiteboard.bundleChanged(jar);
    }

    void remove(BundleJar jar) {
        jars.remove(jar);
        whiteboard.bundleChanged(jar);
    }

    /** Drops what is known of a bundle that Felix no longer has. */
    void forget(Bundle bundle) {
        installed.remove(bundle);
        outOfSight.remove(bundle);
    }

    List<BundleJar> jars() {
        return jars;
    }

    Optional<BundleJar> find(String name) {
        for (BundleJar jar : jars) {
            if (jar.name.equals(name)) {
                return Optional.of(jar);
            }
        }
        return Optional.empty();
    }

    private BundleJar named(String name) {
        return find(name)
                .or(() -> find(names.current(name)))
                .orElseThrow(() -> new EditorException("No such bundle: " + name));
    }

    boolean isInSight(Bundle bundle) {
        return !outOfSight.contains(bundle);
    }

    /** What an embedder or another bundle has put in Felix comes last. */
    int placeOf(Bundle bundle) {
        BundleJar jar = installed.get(bundle);
        return jar == null ? Integer.MAX_VALUE : jar.serial;
    }

    /** The names of a kind that waiting bundles declare. */
    Set<String> waiting(String kind) {
        Set<String> declared = new LinkedHashSet<>();
        for (BundleJar jar : jars) {
            if (jar.waiting) {
                declared.addAll(jar.headers.declared.getOrDefault(kind, List.of()));
            }
        }
        return declared;
    }

    @Override
    public List<Info> list() {
        return jars.stream().map(this::describe).toList();
    }

    Info describe(BundleJar jar) {
        return new Info(
                jar.name,
                Version.parseVersion(jar.headers.all.get(Constants.BUNDLE_VERSION))
                        .toString(),
                jar.headers.all.getOrDefault(Constants.BUNDLE_DESCRIPTION, ""),
                jar.path,
                jar.path.startsWith(userFolder),
                isEssential(jar),
                jar.state(),
                servicesOf(jar),
                jar.trouble);
    }

    /** Those of the product's eager bundles are listed late, so that a start does not wait for it. */
    private List<String> servicesOf(BundleJar jar) {
        Bundle bundle = jar.installed();
        if (jar.services.isEmpty() && jar.source != BundleJar.Source.FOREIGN && bundle != null) {
            jar.services = whiteboard.registeredBy(bundle);
        }
        return jar.services;
    }

    @Override
    public boolean isEssential(String service) {
        return essentials.contains(service) || essentials.contains(service.substring(0, service.lastIndexOf('.') + 1));
    }

    /** An installed service that has only taken the place of another can leave; a part would take its state along. */
    boolean isEssential(BundleJar jar) {
        return names.isCore(jar.name)
                || servicesOf(jar).stream()
                        .filter(this::isEssential)
                        .anyMatch(service -> jar.source != BundleJar.Source.FOREIGN
                                || service.startsWith("Part/")
                                || jars.stream()
                                        .noneMatch(other -> !other.equals(jar)
                                                && other.source != BundleJar.Source.FOREIGN
                                                && servicesOf(other).contains(service)));
    }

    @Override
    public List<String> formerNames(String name) {
        return names.former(name);
    }

    @Override
    public List<String> partsUsedBy(String name) {
        return find(name)
                .map(jar -> PlatformSettings.items(jar.headers.all, Uses.HEADER))
                .orElse(List.of());
    }

    @Override
    public Optional<String> ownerOf(Class<?> type) {
        return type.getClassLoader() instanceof BundleReference own
                ? Optional.ofNullable(own.getBundle().getSymbolicName())
                : productOf(type).map(jar -> jar.name);
    }

    @Override
    public boolean hasEnded(Class<?> type) {
        return type.getClassLoader() instanceof BundleReference own
                ? (own.getBundle().getState() & (Bundle.STARTING | Bundle.ACTIVE)) == 0
                : productOf(type)
                        .filter(jar -> !jar.isRunning() && !jar.waiting)
                        .isPresent();
    }

    private Optional<BundleJar> productOf(Class<?> type) {
        String name = type.getName();
        for (BundleJar jar : jars) {
            if (jar.source != BundleJar.Source.FOREIGN && name.startsWith(jar.headers.packagePrefix)) {
                return Optional.of(jar);
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<String> installedOwnerOf(String className) {
        return jars.stream()
                .filter(jar -> jar.source == BundleJar.Source.FOREIGN && jar.hasClass(className))
                .map(jar -> jar.name)
                .findFirst();
    }

    @Override
    public Subscription watch(Watcher watcher) {
        watchers.add(watcher);
        return () -> watchers.remove(watcher);
    }

    @Override
    public Path userFolder() {
        return userFolder;
    }

    @Override
    public Subscription onTrouble(Consumer<String> listener) {
        listeners.add(listener);
        for (String trouble = unheard.poll(); trouble != null; trouble = unheard.poll()) {
            listener.accept(trouble);
        }
        return () -> listeners.remove(listener);
    }

    @Override
    public void report(String trouble) {
        if (listeners.isEmpty()) {
            unheard.add(trouble);
        }
        listeners.forEach(listener -> listener.accept(trouble));
    }

    /** Does work whose failure is only reported. */
    void attempt(Runnable work) {
        try {
            work.run();
        } catch (EditorException e) {
            report(e.getMessage());
        }
    }
}
