package org.vireo.options;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;

/** Keeps values by option name, so that they outlive the bundle that declared them. */
final class OptionStore implements Options {
    private final Editor editor;
    private final Level global;

    OptionStore(Editor editor) {
        this.editor = editor;
        global = new Level(Option.Scope.GLOBAL, editor, Map.of(), null);
    }

    @Override
    public Settings global() {
        return global;
    }

    @Override
    public Settings forBuffer(Object buffer) {
        return new Level(Option.Scope.BUFFER, buffer, global.values, () -> global);
    }

    @Override
    public Settings forWindow(Object window, Settings model, Supplier<Settings> itsBuffer) {
        return new Level(Option.Scope.WINDOW, window, ((Level) model).values, itsBuffer);
    }

    @Override
    public void assign(Settings settings, String name, Object value, boolean lasting) {
        Option option = declared(editor, name);
        editor.get(Trust.class).require(option.risk(), "Setting " + option.name());
        settings.set(name, value);
        if (lasting && (option.scope() == Option.Scope.BUFFER || option.scope() == Option.Scope.WINDOW)) {
            global.set(name, value);
        }
        editor.get(Events.class).fire("OptChanged", option.name());
        if (value instanceof Boolean on) {
            editor.get(Events.class).fire("OptSet", (on ? "" : "no") + option.name());
        }
    }

    /** The options that have been given a lasting value, even if it is their default. */
    Set<String> assigned() {
        return new TreeSet<>(global.values.keySet());
    }

    static Option declared(Editor editor, String name) {
        Optional<Option> option = editor.extensions().find(Option.class, name);
        if (option.isEmpty()) {
            throw new EditorException("Unknown option: " + name);
        }
        return option.get();
    }

    /** The values of one window, one buffer or the editor. It passes the options of other scopes outward. */
    private final class Level implements Settings {
        private final Option.Scope scope;
        private final Object owner;
        private final Map<String, Object> values;
        private final @Nullable Supplier<Settings> outer;

        Level(Option.Scope scope, Object owner, Map<String, Object> inherited, @Nullable Supplier<Settings> outer) {
            this.scope = scope;
            this.owner = owner;
            this.values = new HashMap<>(inherited);
            this.outer = outer;
        }

        @Override
        public Object get(String name) {
            Option option = declared(editor, name);
            Option.View view = option.view();
            return view != null
                    ? view.read().apply(this)
                    : holder(option).values.getOrDefault(option.name(), option.initial());
        }

        @Override
        public void set(String name, Object value) {
            Option option = declared(editor, name);
            Object checked;
            try {
                checked = option.type().parse(value.toString());
            } catch (EditorException e) {
                throw new EditorException(option.name() + " " + e.getMessage());
            }
            Option.View view = option.view();
            if (view != null) {
                view.write().accept(this, checked);
            } else {
                holder(option).values.put(option.name(), checked);
            }
        }

        @Override
        public <T> T owner(Class<T> type) {
            return type.isInstance(owner) || outer == null
                    ? type.cast(owner)
                    : outer.get().owner(type);
        }

        private Level holder(Option option) {
            Option.Scope wanted = option.scope() == Option.Scope.FILE ? Option.Scope.BUFFER : option.scope();
            return wanted == scope || outer == null ? this : ((Level) outer.get()).holder(option);
        }
    }
}
