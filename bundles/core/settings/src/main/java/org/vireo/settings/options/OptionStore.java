package org.vireo.settings.options;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionFocus;
import org.vireo.api.option.OptionKey;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.option.Variable;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Risk;

/** Keeps values by option name, so that they outlive the bundle that declared them. */
final class OptionStore implements Options {
    private final Editor editor;
    private final Extensions extensions;
    private final Level global;
    private final Map<String, Slot> slots = new ConcurrentHashMap<>();
    private final Map<String, Cell> cells = new ConcurrentHashMap<>();
    private @Nullable Events events;
    private long assignments;

    /** The value of a global option, once it has been given one. A string may be held as the Long that it spells. */
    private static final class Cell {
        @Nullable
        Object value;
    }

    /** What a name stands for, until a bundle comes or goes. Only a global option that is no view has a cell. */
    private record Binding(
            int generation, Option option, @Nullable Cell cell) {}

    OptionStore(Editor editor) {
        this.editor = editor;
        extensions = editor.extensions();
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
    public Settings current() {
        return editor.service(OptionFocus.class).settings(editor);
    }

    @Override
    public void apply(Settings settings, String written, boolean lasting) {
        new SetCommand(editor, settings, lasting).run(written);
    }

    @Override
    public void reset(Settings settings, OptionKey<?> key, boolean lasting) {
        reset(settings, bindingOf(key.name()).option(), lasting);
    }

    @Override
    public Variable variable(String name) {
        return new Slot(name);
    }

    @Override
    public long assignments() {
        return assignments;
    }

    @Override
    public void assign(Settings settings, String name, Object value, boolean lasting) {
        Option option = bindingOf(name).option();
        editor.get(Trust.class).requireUse(option, "Setting " + option.name());
        settings.set(name, value);
        if (lasting && (option.scope() == Option.Scope.BUFFER || option.scope() == Option.Scope.WINDOW)) {
            global.set(name, value);
        }
        announce(option);
        if (!option.hasEffect() && !settings.get(name).equals(option.initial())) {
            events().fire(Events.FUTILE_SETTING, option.name());
        }
        if (value instanceof Boolean on) {
            events().fire("OptSet", (on ? "" : "no") + option.name());
        }
    }

    /** Gives an option its default, which one that follows something else then goes on doing. */
    void reset(Settings settings, Option option, boolean lasting) {
        assign(settings, option.name(), defaultOf(option), lasting);
        Cell cell = bindingOf(option.name()).cell();
        if (cell != null && option.usual() != null) {
            cell.value = null;
        }
    }

    Object defaultOf(Option option) {
        return option.usual() == null ? option.initial() : option.usual().apply(global);
    }

    /** The options that have been given a lasting value, even if it is their default. */
    Set<String> assigned() {
        Set<String> names = new TreeSet<>(global.values.keySet());
        cells.forEach((name, cell) -> {
            if (cell.value != null) {
                names.add(name);
            }
        });
        return names;
    }

    private void announce(Option option) {
        assignments++;
        events().fire("OptChanged", option.name());
    }

    private Events events() {
        if (events == null) {
            events = editor.get(Events.class);
        }
        return events;
    }

    private Binding bindingOf(String name) {
        Slot slot = slots.get(name);
        if (slot == null) {
            slot = new Slot(name);
            // An unknown name fails here, and is not kept.
            slot.binding();
            slots.put(name, slot);
        }
        return slot.binding();
    }

    /** One name of an option. */
    private final class Slot implements Variable {
        private final String name;
        private @Nullable Binding binding;

        Slot(String name) {
            this.name = name;
        }

        @Override
        public Option option() {
            return binding().option();
        }

        @Override
        public Object get() {
            Cell cell = binding().cell();
            Object value = cell == null ? current().get(name) : cell.value;
            return value == null ? defaultOf(option()) : value;
        }

        @Override
        public void assign(Object value, boolean lasting) {
            Binding bound = binding();
            Option option = bound.option();
            boolean needsNoCheck = option.risk() == Risk.HARMLESS
                    && option.hasEffect()
                    && option.type() instanceof OptionType.Free
                    && (value instanceof Long || value instanceof String);
            if (bound.cell() != null && needsNoCheck) {
                bound.cell().value = value;
                announce(option);
            } else {
                OptionStore.this.assign(current(), name, value, lasting);
            }
        }

        private Binding binding() {
            Binding last = binding;
            return last != null && last.generation() == extensions.generation() ? last : bind();
        }

        private boolean isBound() {
            Binding last = binding;
            return last != null && last.generation() == extensions.generation();
        }

        private Binding bind() {
            int generation = extensions.generation();
            Optional<Option> found = extensions.find(Option.class, name);
            if (found.isEmpty()) {
                throw new EditorException("Unknown option: " + name);
            }
            Option option = found.get();
            boolean hasCell = option.scope() == Option.Scope.GLOBAL && option.view() == null;
            Binding fresh = new Binding(
                    generation, option, hasCell ? cells.computeIfAbsent(option.name(), unused -> new Cell()) : null);
            binding = fresh;
            return fresh;
        }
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
            Binding bound = bindingOf(name);
            Option option = bound.option();
            Option.View view = option.view();
            if (view != null) {
                return view.read().apply(this);
            }
            Object value = bound.cell() == null ? holder(option).values.get(option.name()) : bound.cell().value;
            if (value == null) {
                return defaultOf(option);
            }
            return option.type() instanceof OptionType.Free ? value.toString() : value;
        }

        @Override
        public void set(String name, Object value) {
            Binding bound = bindingOf(name);
            Option option = bound.option();
            Object checked;
            try {
                checked = option.type().parse(value.toString());
            } catch (EditorException e) {
                throw new EditorException(option.name() + " " + e.getMessage());
            }
            Option.View view = option.view();
            if (view != null) {
                view.write().accept(this, checked);
            } else if (bound.cell() != null) {
                bound.cell().value = checked;
            } else {
                holder(option).values.put(option.name(), checked);
            }
        }

        @Override
        public <T> T get(OptionKey<T> key) {
            T fallback = key.fallback();
            return fallback != null && !isDeclared(key) ? fallback : key.type().cast(get(key.name()));
        }

        @Override
        public <T> void set(OptionKey<T> key, T value) {
            if (key.fallback() == null || isDeclared(key)) {
                set(key.name(), requireNonNull(value));
            }
        }

        private boolean isDeclared(OptionKey<?> key) {
            Slot slot = slots.get(key.name());
            return (slot != null && slot.isBound())
                    || extensions.find(Option.class, key.name()).isPresent();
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
