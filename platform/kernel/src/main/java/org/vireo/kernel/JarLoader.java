package org.vireo.kernel;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.EditorException;

/** Brings jars into the table, and takes them out. It runs under the table's lock. */
final class JarLoader {
    private final BundleTable table;
    private final JarReader reader;

    JarLoader(BundleTable table, JarReader reader) {
        this.table = table;
        this.reader = reader;
    }

    void loadProduct(Set<Path> paths, Set<Path> apart) {
        for (Path path : paths) {
            try {
                BundleJar jar = reader.readProduct(path, apart.contains(path));
                jar.waiting = jar.headers.isLazy();
                table.add(jar);
            } catch (EditorException e) {
                table.report("Cannot load " + path + ": " + e.getMessage());
            }
        }
        for (BundleJar jar : table.jars()) {
            if (!jar.waiting) {
                table.attempt(() -> table.activate(jar));
            }
        }
    }

    /** Felix gets them all before it resolves any, so that they can need each other. */
    List<Bundles.Outcome> load(List<Path> paths, boolean prove) {
        Map<Path, Bundles.Outcome> outcomes = new HashMap<>();
        List<BundleJar> untried = new ArrayList<>();
        for (Path path : paths) {
            try {
                BundleJar jar = read(path);
                boolean isNewName = table.find(jar.name).isEmpty()
                        && untried.stream().noneMatch(other -> other.name.equals(jar.name));
                if (isNewName && jar.headers.isLazy() && !jar.headers.fresh && !prove) {
                    jar.waiting = true;
                    table.add(jar);
                    outcomes.put(path, new Bundles.Outcome(path, table.describe(jar), null));
                } else {
                    table.install(jar);
                    untried.add(jar);
                }
            } catch (EditorException refusal) {
                outcomes.put(path, new Bundles.Outcome(path, null, refusal));
            }
        }
        if (!untried.isEmpty()) {
            table.installAll();
            table.wiring.preferring(untried, () -> {
                while (!untried.isEmpty()) {
                    outcomes.put(untried.get(0).path, admitFirst(untried, prove));
                }
            });
            retryUnresolved();
        }
        return paths.stream().map(path -> requireNonNull(outcomes.get(path))).toList();
    }

    private BundleJar read(Path path) {
        BundleJar jar = reader.readForeign(path);
        if (table.find(jar.name)
                .filter(old -> !old.path.startsWith(table.userFolder()))
                .isPresent()) {
            throw new EditorException("the platform settings already load " + jar.name);
        }
        return jar;
    }

    /** A new version is tried, out of sight, while the old one still runs. */
    private Bundles.Outcome admitFirst(List<BundleJar> untried, boolean prove) {
        BundleJar jar = untried.get(0);
        Optional<BundleJar> old = table.find(jar.name);
        try {
            if (hostOf(jar).isEmpty()) {
                table.wiring.resolve(jar);
            }
            if (!jar.headers.isFragment() && (prove || old.isPresent() || !jar.headers.isLazy())) {
                table.startInFelix(jar);
            }
            if (jar.headers.isLazy()) {
                table.deactivate(jar);
            }
        } catch (EditorException refusal) {
            untried.remove(0);
            discard(jar, () -> {});
            return new Bundles.Outcome(jar.path, null, refusal);
        }
        untried.remove(0);
        reader.remember(jar);
        jar.waiting = jar.headers.isLazy();
        Bundles.Outcome outcome = new Bundles.Outcome(jar.path, table.describe(jar), null);
        if (old.isEmpty()) {
            table.add(jar);
        } else if (mustStay(old.get())) {
            discard(jar, () -> {});
        } else {
            discard(old.get(), () -> table.add(jar));
        }
        if (jar.headers.isFragment() && !jar.isRunning()) {
            hostOf(jar).filter(host -> !mustStay(host)).ifPresent(host -> rewire(bundlesOf(host), () -> {}));
        } else if (jar.isRunning()) {
            table.announce(jar);
        }
        return outcome;
    }

    /** A fragment joins a host that is already resolved only when that is wired afresh. */
    private Optional<BundleJar> hostOf(BundleJar fragment) {
        return table.find(fragment.headers.host).filter(host -> host.source == BundleJar.Source.FOREIGN);
    }

    void unload(BundleJar jar) {
        if (!mustStay(jar)) {
            discard(jar, () -> {});
        }
    }

    /** Whether the editor is running on it, or on something that is wired to it. */
    private boolean mustStay(BundleJar jar) {
        return Stream.concat(Stream.of(jar), wiredTo(bundlesOf(jar)).stream())
                .anyMatch(each -> each.isRunning() && table.isEssential(each));
    }

    /** Takes a jar out of Felix. What depended on it starts again, once its successor has been added. */
    private void discard(BundleJar jar, Runnable addSuccessor) {
        rewire(bundlesOf(jar), () -> {
            table.attempt(() -> stop(jar));
            table.remove(jar);
            Bundle bundle = jar.installed();
            // One whose activator hangs cannot be uninstalled. Its services stay out of sight.
            if (bundle != null && !jar.isStuck()) {
                table.attempt(() -> jar.run(bundle::uninstall));
                table.forget(bundle);
            }
            addSuccessor.run();
        });
    }

    /** Stops what is wired to some bundles, makes a change, has Felix wire them afresh, and brings them back. */
    private void rewire(List<Bundle> bundles, Runnable change) {
        List<BundleJar> affected = wiredTo(bundles);
        List<BundleJar> wanted = affected.stream()
                .filter(jar -> jar.state() != Bundles.State.STOPPED)
                .toList();
        for (int index = affected.size() - 1; index >= 0; index--) {
            BundleJar dependent = affected.get(index);
            table.attempt(() -> stop(dependent));
        }
        change.run();
        table.wiring.refresh(bundles);
        wanted.stream().filter(table.jars()::contains).forEach(jar -> table.attempt(() -> resume(jar)));
    }

    private void stop(BundleJar jar) {
        try {
            table.deactivate(jar);
        } catch (EditorException e) {
            throw new EditorException(jar.name + " did not stop cleanly: " + e.getMessage());
        }
    }

    /** What has just arrived may be what another lacked. */
    private void retryUnresolved() {
        for (BundleJar jar : table.jars()) {
            Bundle bundle = jar.installed();
            if (!jar.trouble.isEmpty() && bundle != null && table.wiring.resolvesNow(bundle)) {
                table.attempt(() -> resume(jar));
            }
        }
    }

    private void resume(BundleJar jar) {
        if (jar.headers.isLazy() && table.wiring.isResolvable(table.install(jar))) {
            jar.trouble = "";
            jar.waiting = true;
            table.whiteboard.bundleChanged(jar);
        } else {
            table.start(jar.name);
        }
    }

    /** The jars of the table that are among some bundles, or that depend on them however indirectly. */
    private List<BundleJar> wiredTo(List<Bundle> bundles) {
        Collection<Bundle> closure = table.wiring.dependentsOf(bundles);
        return table.jars().stream()
                .filter(jar -> jar.source == BundleJar.Source.FOREIGN && closure.contains(jar.installed()))
                .toList();
    }

    private static List<Bundle> bundlesOf(BundleJar jar) {
        return Stream.ofNullable(jar.installed()).toList();
    }
}
