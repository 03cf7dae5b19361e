package org.vireo.settings.events;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Event;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.event.Veto;
import org.vireo.api.platform.Extensions;

/** Calls the listeners that bundles offer, then those of this editor. None is re-entered by an event that it causes. */
@SuppressWarnings("ReferenceEquality") // Two listeners may be equal, and yet each must be called.
final class Dispatcher implements Events {
    private final Editor editor;
    private final Extensions extensions;
    private final List<Listener> subscribed = new ArrayList<>();
    private final List<Listener> running = new ArrayList<>();

    /** Who hears each event, until a listener comes or goes. */
    private final Map<String, Audience> audiences = new HashMap<>();

    private int generation;

    /** The listeners to one event, and all the subjects that they ask for; null if one of them asks for any. */
    private record Audience(
            List<Listener> listeners, @Nullable Set<String> subjects) {}

    Dispatcher(Editor editor) {
        this.editor = editor;
        extensions = editor.extensions();
    }

    @Override
    public void fire(String name, String subject) {
        Audience audience = audienceOf(name);
        if (audience.subjects() != null && !audience.subjects().contains(subject)) {
            return;
        }
        Event event = new Event(name, subject);
        for (Listener listener : audience.listeners()) {
            if ((listener.subjects().isEmpty() || listener.subjects().contains(subject)) && !isRunning(listener)) {
                call(listener, event);
            }
        }
    }

    @Override
    public boolean isHeard(String name) {
        return !audienceOf(name).listeners().isEmpty();
    }

    @Override
    public Subscription subscribe(String name, Set<String> subjects, Consumer<Event> action) {
        Scope scope = editor.scopeOf(action);
        Listener listener = new Listener(name, Set.of(name), subjects, (source, event) -> {
            // An earlier listener to the same event may have ended it.
            if (scope.isOpen()) {
                scope.enter(() -> action.accept(event));
            }
        });
        subscribed.add(listener);
        audiences.remove(name);
        return scope.add(() -> {
            subscribed.removeIf(other -> other == listener);
            audiences.remove(name);
        });
    }

    @Override
    public void catchUp(String bundle) {
        for (Listener listener : extensions.active(Listener.class)) {
            if (extensions.providerOf(listener).equals(bundle)) {
                if (listener.events().contains(STARTING)) {
                    call(listener, new Event(STARTING, ""));
                }
                if (listener.events().contains("OptChanged")) {
                    listener.subjects().forEach(option -> call(listener, new Event("OptChanged", option)));
                }
            }
        }
    }

    private Audience audienceOf(String name) {
        if (generation != extensions.generation()) {
            generation = extensions.generation();
            audiences.clear();
        }
        Audience audience = audiences.get(name);
        if (audience == null) {
            audience = gather(name);
            audiences.put(name, audience);
        }
        return audience;
    }

    private Audience gather(String name) {
        extensions.start(Listener.class, name::equals);
        List<Listener> listeners = new ArrayList<>(extensions.active(Listener.class));
        listeners.addAll(subscribed);
        listeners.removeIf(listener -> !listener.events().contains(name));
        Set<String> subjects = new HashSet<>();
        for (Listener listener : listeners) {
            if (listener.subjects().isEmpty()) {
                return new Audience(listeners, null);
            }
            subjects.addAll(listener.subjects());
        }
        return new Audience(listeners, subjects);
    }

    private boolean isRunning(Listener listener) {
        for (int index = 0; index < running.size(); index++) {
            if (running.get(index) == listener) {
                return true;
            }
        }
        return false;
    }

    private void call(Listener listener, Event event) {
        running.add(listener);
        try {
            editor.actors()
                    .alone(
                            Authority.USER,
                            () -> editor.guard(listener, () -> listener.action().accept(editor, event)));
        } catch (Veto e) {
            throw e;
        } catch (EditorException e) {
            editor.get(Messages.class).error(e.getMessage());
        } finally {
            running.remove(running.size() - 1);
        }
    }
}
