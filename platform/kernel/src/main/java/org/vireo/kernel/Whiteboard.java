package org.vireo.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.vireo.api.bundle.BundleFolder;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Provides;

/** Tracks the extensions in Felix's registry, and has lazy bundles started when theirs are asked for. */
final class Whiteboard implements Extensions, AllServiceListener {
    private final BundleContext system;
    private final BundleTable table;

    /** The kinds for which a look-up that fails is worth a look in the user's folder. */
    private final List<String> soughtKinds;

    private final AtomicInteger generation = new AtomicInteger();

    /** By the name of their interface. */
    private final Map<String, Kind> kinds = new ConcurrentHashMap<>();

    /** What is wrong with the services that a bundle has registered while it is starting. */
    private final Map<Bundle, RuntimeException> faults = new ConcurrentHashMap<>();

    private static final class Kind {
        final Map<ServiceReference<?>, Offer> offers = new ConcurrentHashMap<>();
        final AtomicInteger changes = new AtomicInteger();
        volatile @Nullable Index index;
    }

    /** The winners of one kind, and the names that waiting bundles declare. */
    private static final class Index {
        final int changes;
        final Set<String> waiting;
        final Map<String, Offer> winners = new HashMap<>();
        final Map<String, Offer> byAlias = new HashMap<>();
        private volatile @Nullable List<Offer> sorted;

        Index(int changes, Set<String> waiting) {
            this.changes = changes;
            this.waiting = waiting;
        }

        @Nullable
        Extension find(String name) {
            Offer offer = winners.get(name);
            Offer aliased = offer == null ? byAlias.get(name) : null;
            offer = aliased == null ? offer : winners.get(aliased.name());
            return offer == null ? null : offer.extension();
        }

        /** Put off, since most indexes are out of date before anybody wants the list. */
        List<Offer> sorted() {
            List<Offer> known = sorted;
            if (known == null) {
                known = new ArrayList<>(new TreeMap<>(winners).values());
                sorted = known;
            }
            return known;
        }
    }

    Whiteboard(BundleContext system, BundleTable table, List<String> soughtKinds) {
        this.system = system;
        this.table = table;
        this.soughtKinds = soughtKinds;
    }

    @Override
    public void serviceChanged(ServiceEvent event) {
        ServiceReference<?> reference = event.getServiceReference();
        for (String type : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
            // Getting any other would activate components that nobody has asked for.
            if (type.startsWith("org.vireo.api.") || kinds.containsKey(type)) {
                track(kindOf(type), reference, event.getType() != ServiceEvent.UNREGISTERING);
            }
        }
    }

    private void track(Kind kind, ServiceReference<?> reference, boolean present) {
        Bundle bundle = reference.getBundle();
        try {
            if (present && bundle != null && serviceOf(reference) instanceof Extension extension) {
                kind.offers.put(
                        reference,
                        new Offer(
                                extension,
                                requireNonNull(extension.name(), "a service has no name"),
                                List.copyOf(extension.aliases()),
                                bundle,
                                reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer rank ? rank : 0,
                                table.placeOf(bundle),
                                (Long) reference.getProperty(Constants.SERVICE_ID)));
            } else {
                kind.offers.remove(reference);
            }
        } catch (RuntimeException faulty) {
            faults.put(bundle, faulty);
        }
        kind.changes.incrementAndGet();
        generation.incrementAndGet();
    }

    private @Nullable Object serviceOf(ServiceReference<?> reference) {
        Object given = reference.getProperty(Contribution.SERVICE);
        return given == null ? system.getService(reference) : given;
    }

    /** Hears that a bundle's services have come into sight or gone out of it, or that it no longer waits. */
    void bundleChanged(BundleJar jar) {
        kinds.forEach((type, kind) -> {
            if (jar.source != BundleJar.Source.SHARED || jar.headers.declared.containsKey(simpleName(type))) {
                kind.changes.incrementAndGet();
            }
        });
        generation.incrementAndGet();
    }

    /** What a bundle has registered, as {@link Provides} would write it. Throws if one of its services is faulty. */
    List<String> registeredBy(Bundle bundle) {
        RuntimeException fault = faults.remove(bundle);
        if (fault != null) {
            throw fault;
        }
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, Kind> kind : kinds.entrySet()) {
            String prefix = simpleName(kind.getKey()) + "/";
            for (Offer offer : kind.getValue().offers.values()) {
                if (offer.bundle().equals(bundle)) {
                    names.add(prefix + offer.name());
                }
            }
        }
        Collections.sort(names);
        return names;
    }

    @Override
    public void start(Class<? extends Extension> kind, Predicate<String> wanted) {
        for (String name : index(kind).waiting) {
            if (wanted.test(name)) {
                table.wake(kind.getSimpleName() + "/" + name);
            }
        }
    }

    @Override
    public <T extends Extension> Optional<T> find(Class<T> kind, String name) {
        Extension found = lookUp(kind, name);
        if (found == null && soughtKinds.contains(kind.getSimpleName())) {
            rescan();
            found = lookUp(kind, name);
        }
        return Optional.ofNullable(kind.cast(found));
    }

    /** Has the user's folder looked at. While that is empty, the bundle that does so need not start. */
    void rescan() {
        String[] files = table.userFolder().toFile().list();
        if (files != null && files.length > 0) {
            all(BundleFolder.class).forEach(folder -> folder.rescan(table));
        }
    }

    private @Nullable Extension lookUp(Class<? extends Extension> kind, String name) {
        Index index = index(kind);
        if (index.waiting.contains(name)) {
            table.wake(kind.getSimpleName() + "/" + name);
            index = index(kind);
        }
        return index.find(name);
    }

    @Override
    public <T extends Extension> List<T> active(Class<T> kind) {
        List<T> active = new ArrayList<>();
        for (Offer offer : index(kind).sorted()) {
            active.add(kind.cast(offer.extension()));
        }
        return active;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Two bundles may offer equal values.
    public String providerOf(Extension extension) {
        for (Kind kind : kinds.values()) {
            for (Offer offer : kind.offers.values()) {
                if (offer.extension() == extension && table.isInSight(offer.bundle())) {
                    return offer.bundle().getSymbolicName();
                }
            }
        }
        return NO_PROVIDER;
    }

    @Override
    public int generation() {
        return generation.get();
    }

    private Kind kindOf(String type) {
        Kind kind = kinds.get(type);
        return kind != null ? kind : kinds.computeIfAbsent(type, unused -> new Kind());
    }

    /** A kind that a bundle has defined is tracked from its first look-up on. */
    private Kind startTracking(Class<?> type) {
        Kind kind = kindOf(type.getName());
        try {
            ServiceReference<?>[] earlier = system.getAllServiceReferences(type.getName(), null);
            for (int index = 0; earlier != null && index < earlier.length; index++) {
                track(kind, earlier[index], true);
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("No filter was given", e);
        }
        return kind;
    }

    private Index index(Class<? extends Extension> type) {
        Kind kind = kinds.get(type.getName());
        if (kind == null) {
            kind = startTracking(type);
        }
        int changes = kind.changes.get();
        Index index = kind.index;
        if (index != null && index.changes == changes) {
            return index;
        }
        // Read first: a bundle that another thread starts meanwhile is then in both lists, rather than in neither.
        index = new Index(changes, table.waiting(type.getSimpleName()));
        for (Offer offer : kind.offers.values()) {
            if (table.isInSight(offer.bundle()) && type.isInstance(offer.extension())) {
                keepBetter(index.winners, offer.name(), offer);
                for (String alias : offer.aliases()) {
                    keepBetter(index.byAlias, alias, offer);
                }
            }
        }

        kind.index = index;
        return index;
    }

    private static void keepBetter(Map<String, Offer> offers, String name, Offer offer) {
        Offer other = offers.put(name, offer);
        if (other != null && other.compareTo(offer) > 0) {
            offers.put(name, other);
        }
    }

    private static String simpleName(String type) {
        return type.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf('$')) + 1);
    }
}
