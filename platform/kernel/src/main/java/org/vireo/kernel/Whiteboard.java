package org.vireo.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Provides;

/** Tracks the services that bundles register, and starts lazy bundles when theirs are asked for. */
final class Whiteboard implements Extensions {
    private final BundleContext context;
    private final AtomicInteger generation = new AtomicInteger();
    private final Map<Class<?>, Index> indexes = new ConcurrentHashMap<>();
    /** The bundles not yet started, with what each declares. */
    private final Map<Bundle, List<String>> deferred = new LinkedHashMap<>();

    private record Index(int generation, List<Extension> sorted, Map<String, Extension> byName) {}

    Whiteboard(BundleContext context) {
        this.context = context;
        context.addServiceListener(event -> {
            generation.incrementAndGet();
        });
    }

    /** Keeps a bundle for later, if it is lazy. */
    synchronized boolean defer(Bundle bundle) {
        String declared = bundle.getHeaders("").get(Provides.HEADER);
        if (declared != null) {
            deferred.put(bundle, List.of(declared.replace(" ", "").split(",", -1)));
        }
        return declared != null;
    }

    static void start(Bundle bundle) {
        try {
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new EditorException("bundle " + bundle.getSymbolicName() + " cannot start: " + cause.getMessage());
        }
    }

    @Override
    public synchronized void start(Class<? extends Extension> kind, Predicate<String> wanted) {
        String prefix = kind.getSimpleName() + "/";
        for (Bundle bundle : List.copyOf(deferred.keySet())) {
            for (String declared : deferred.getOrDefault(bundle, List.of())) {
                if (declared.startsWith(prefix) && wanted.test(declared.substring(prefix.length()))) {
                    deferred.remove(bundle);
                    start(bundle);
                    break;
                }
            }
        }
    }

    @Override
    public <T extends Extension> Optional<T> find(Class<T> kind, String name) {
        Extension found = index(kind).byName().get(name);
        if (found == null) {
            start(kind, name::equals);
            found = index(kind).byName().get(name);
        }
        return Optional.ofNullable(kind.cast(found));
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
        for (ServiceReference<?> reference : references(null)) {
            Bundle bundle = reference.getBundle();
            if (bundle != null && context.getService(reference) == extension) {
                return bundle.getSymbolicName();
            }
        }
        return "no bundle";
    }

    @Override
    public int generation() {
        return generation.get();
    }

    private Index index(Class<? extends Extension> kind) {
        int now = generation.get();
        Index index = indexes.get(kind);
        if (index != null && index.generation() == now) {
            return index;
        }
        Map<String, Extension> winners = new TreeMap<>();
        for (ServiceReference<?> reference : references(kind.getName())) {
            if (context.getService(reference) instanceof Extension extension) {
                winners.put(extension.name(), extension);
            }
        }
        Map<String, Extension> byName = new HashMap<>(winners);
        for (Extension extension : winners.values()) {
            for (String alias : extension.aliases()) {
                byName.putIfAbsent(alias, extension);
            }
        }
        index = new Index(now, List.copyOf(winners.values()), byName);
        indexes.put(kind, index);
        return index;
    }

    /** The services of a kind, with the one that should win last. */
    private List<ServiceReference<?>> references(@Nullable String kind) {
        try {
            ServiceReference<?>[] found = context.getAllServiceReferences(kind, null);
            List<ServiceReference<?>> references = new ArrayList<>(found == null ? List.of() : Arrays.asList(found));
            references.sort(Whiteboard::byPrecedence);
            return references;
        } catch (org.osgi.framework.InvalidSyntaxException e) {
            throw new IllegalStateException("No filter was given", e);
        }
    }

    private static int byPrecedence(ServiceReference<?> one, ServiceReference<?> other) {
        int byRank = Integer.compare(rank(one), rank(other));
        return byRank != 0
                ? byRank
                : Long.compare(
                        (Long) one.getProperty(Constants.SERVICE_ID), (Long) other.getProperty(Constants.SERVICE_ID));
    }

    private static int rank(ServiceReference<?> reference) {
        return reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer rank ? rank : 0;
    }
}
