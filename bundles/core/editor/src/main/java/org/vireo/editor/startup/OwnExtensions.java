package org.vireo.editor.startup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.vireo.api.core.Part;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;

/** The services of the bundles, behind those that one editor's scripts have offered. */
final class OwnExtensions implements Extensions {
    private final Extensions shared;
    private final List<Offer> offers = new ArrayList<>();
    private int changes;
    private int partChanges;

    private record Offer(int serial, Class<?> kind, Extension extension, Scope scope) {}

    OwnExtensions(Extensions shared) {
        this.shared = shared;
    }

    Optional<PluginScope> pluginOf(Extension extension) {
        for (Offer offer : offers) {
            if (offer.scope() instanceof PluginScope plugin && offer.extension().equals(extension)) {
                return Optional.of(plugin);
            }
        }
        return Optional.empty();
    }

    <T extends Extension> Subscription offer(Class<T> kind, T extension, Scope scope) {
        Offer offer = new Offer(++changes, kind, extension, scope);
        offers.add(offer);
        int ofParts = kind == Part.class ? 1 : 0;
        partChanges += ofParts;
        return () -> {
            if (offers.remove(offer)) {
                changes++;
                partChanges += ofParts;
            }
        };
    }

    /** Like {@link #generation}, but the same after the offers of scripts, which are many and are seldom parts. */
    int partGeneration() {
        return shared.generation() + partChanges;
    }

    @Override
    public <T extends Extension> Optional<T> find(Class<T> kind, String name) {
        for (int index = offers.size() - 1; index >= 0; index--) {
            Extension extension = offers.get(index).extension();
            if (offers.get(index).kind() == kind
                    && (extension.name().equals(name) || extension.aliases().contains(name))) {
                return Optional.of(kind.cast(extension));
            }
        }
        return shared.find(kind, name);
    }

    @Override
    public <T extends Extension> List<T> active(Class<T> kind) {
        if (offers.isEmpty()) {
            return shared.active(kind);
        }
        Map<String, T> byName = new TreeMap<>();
        shared.active(kind).forEach(extension -> byName.put(extension.name(), extension));
        for (Offer offer : offers) {
            if (offer.kind() == kind) {
                byName.put(offer.extension().name(), kind.cast(offer.extension()));
            }
        }
        return List.copyOf(byName.values());
    }

    @Override
    public void start(Class<? extends Extension> kind, Predicate<String> wanted) {
        shared.start(kind, wanted);
    }

    @Override
    public String providerOf(Extension extension) {
        return offers.stream().anyMatch(offer -> offer.extension().equals(extension))
                ? "a script"
                : shared.providerOf(extension);
    }

    @Override
    public int generation() {
        return shared.generation() + changes;
    }
}
