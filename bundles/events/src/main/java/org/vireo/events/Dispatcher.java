package org.vireo.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Event;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.event.Veto;

/** Calls the listeners that bundles offer, then those of this editor. None is re-entered by an event that it causes. */
final class Dispatcher implements Events {
    private final Editor editor;
    private final List<Listener> subscribed = new CopyOnWriteArrayList<>();
    private final Set<Listener> running = Collections.newSetFromMap(new IdentityHashMap<>());

    Dispatcher(Editor editor) {
        this.editor = editor;
    }

    @Override
    public void fire(String name, String subject) {
        editor.extensions().start(Listener.class, name::equals);
        List<Listener> listeners = new ArrayList<>(editor.extensions().active(Listener.class));
        listeners.addAll(subscribed);
        for (Listener listener : listeners) {
            if (listener.events().contains(name) && running.add(listener)) {
                try {
                    editor.guard(listener, () -> listener.action().accept(editor, new Event(name, subject)));
                } catch (Veto e) {
                    throw e;
                } catch (EditorException e) {
                    editor.get(Messages.class).error(e.getMessage());
                } finally {
                    running.remove(listener);
                }
            }
        }
    }

    @Override
    public Subscription subscribe(String name, Consumer<Event> action) {
        Listener listener = new Listener(name, Set.of(name), (source, event) -> action.accept(event));
        subscribed.add(listener);
        return () -> subscribed.remove(listener);
    }
}
