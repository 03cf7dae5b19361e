package org.vireo.editor.startup;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Authority;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.MissingPart;
import org.vireo.api.core.Part;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Subscription;
import org.vireo.api.platform.Extensions;

/** An editor's parts. Each lasts as long as the bundle that made it: one that is merely outranked keeps its state. */
final class Parts {
    private final EditorInstance editor;
    private final Map<Class<?>, Made> made = new HashMap<>();
    private int generation;

    private record Made(Part maker, Object value) {}

    Parts(EditorInstance editor) {
        this.editor = editor;
    }

    <T> T get(Class<T> type) {
        if (generation != editor.extensions().partGeneration()) {
            dropOrphans();
        }
        Made part = made.get(type);
        if (part == null) {
            Part maker = makerOf(type);
            // A part outlasts whoever first asks for it, and is none of that one's doing.
            part = new Made(
                    maker,
                    editor.actors()
                            .call(null, Authority.USER, () -> maker.factory().apply(editor)));
            made.put(type, part);
        }
        return type.cast(part.value());
    }

    <T> Optional<T> find(Class<T> type) {
        return editor.extensions().find(Part.class, type.getName()).map(maker -> get(type));
    }

    void dropThoseOf(String bundle) {
        for (Made part : List.copyOf(made.values())) {
            if (editor.extensions().providerOf(part.maker()).equals(bundle)) {
                drop(part);
            }
        }
    }

    private Part makerOf(Class<?> type) {
        Optional<Part> maker = editor.extensions().find(Part.class, type.getName());
        // An updated bundle has a class of the same name, which is of no use to the old code.
        if (maker.isPresent() && maker.get().type() == type) {
            return maker.get();
        }
        Bundles bundles = Bundles.of(editor.extensions());
        String service = "Part/" + type.getName();
        // One that is merely being restarted is still listed.
        if (bundles.isEssential(service)
                && bundles.list().stream()
                        .noneMatch(bundle -> bundle.state() == Bundles.State.STOPPED
                                && bundle.services().contains(service))) {
            throw new Quit(1, "no bundle provides " + type.getName());
        }
        throw new MissingPart(type);
    }

    private void dropOrphans() {
        OwnExtensions extensions = editor.extensions();
        generation = extensions.partGeneration();
        Set<Part> winners = Collections.newSetFromMap(new IdentityHashMap<>());
        winners.addAll(extensions.active(Part.class));
        for (Made part : List.copyOf(made.values())) {
            if (!winners.contains(part.maker())
                    && extensions.providerOf(part.maker()).equals(Extensions.NO_PROVIDER)) {
                drop(part);
            }
        }
    }

    private void drop(Made part) {
        try {
            if (part.value() instanceof Subscription hooks) {
                editor.guard(part.maker(), hooks::close);
            }
        } catch (EditorException e) {
            Bundles.of(editor.extensions()).report(e.getMessage());
        } finally {
            made.remove(part.maker().type());
        }
    }
}
