package org.vireo.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vireo.api.bundle.BundleFolder;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;

/** Tracks the services that bundles register, and starts lazy bundles when theirs are asked for. */
final class Whiteboard implements Extensions {

    private final Catalog catalog;
    /** The kinds for which a look-up that fails is worth a look in the user's folder. */
    private final List<String> soughtKinds;

    private final Map<Class<?>, Index> indexes = new ConcurrentHashMap<>();

    private record Index(int generation, List<Extension> sorted, Map<String, Extension> byName, Set<String> waiting) {}

    Whiteboard(Catalog catalog, List<String> soughtKinds) {
        this.catalog = catalog;
        this.soughtKinds = soughtKinds;
    }

    @Override
    public void start(Class<? extends Extension> kind, Predicate<String> wanted) {
        for (String name : index(kind).waiting()) {
            if (wanted.test(name)) {
                wake(kind, name);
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
        String[] files = catalog.userFolder().toFile().list();
        if (files != null && files.length > 0) {
            all(BundleFolder.class).forEach(folder -> folder.rescan(catalog));
        }
    }

    private void wake(Class<?> kind, String name) {
        String service = kind.getSimpleName() + "/" + name;
        catalog.wake(jar -> jar.services.contains(service));
    }

    private @Nullable Extension lookUp(Class<? extends Extension> kind, String name) {
        Index index = index(kind);
        if (index.waiting().contains(name)) {
            wake(kind, name);
            index = index(kind);
        }
        return index.byName().get(name);
    }

    @Override
    public <T extends Extension> List<T> active(Class<T> kind) {
        List<T> active = new ArrayList<>();
        for (Extension extension : index(kind).sorted()) {
            active.add(kind.cast(extension));
        }
        return active;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Two bundles may offer equal values.
    public String providerOf(Extension extension) {
        for (Offer offer : catalog.offers(Extension.class)) {
            if (offer.extension() == extension) {
                return offer.provider();
            }
        }
        return NO_PROVIDER;
    }

    @Override
    public int generation() {
        return catalog.generation.get();
    }

    private Index index(Class<? extends Extension> kind) {
        int now = generation();
        Index index = indexes.get(kind);
        if (index != null && index.generation() == now) {
            return index;
        }
        // Read first: a bundle that another thread starts meanwhile is then in both lists, rather than in neither.
        Set<String> waiting = catalog.waiting(kind.getSimpleName());
        Map<String, Extension> winners = new TreeMap<>();
        Map<String, Extension> byName = new HashMap<>();
        List<Offer> offers = catalog.offers(kind);
        for (Offer offer : offers) {
            winners.put(offer.extension().name(), offer.extension());
        }
        for (Offer offer : offers) {
            for (String alias : offer.extension().aliases()) {
                byName.put(alias, winners.get(offer.extension().name()));
            }
        }
        byName.putAll(winners);
        index = new Index(now, List.copyOf(winners.values()), byName, waiting);
        indexes.put(kind, index);
        return index;
    }
}
