package org.vireo.script.js.graal;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.TabStops;

/**
 * Options as typed properties.
 *
 * @param lasting whether an assignment is like {@code :set}, rather than {@code :setlocal}
 */
record OptionsApi(ScriptBoundary boundary, Supplier<Settings> settings, boolean lasting) implements ProxyObject {
    @Override
    public @Nullable Object getMember(String name) {
        return boundary.serve(() -> {
            Object value = settings.get().get(name);
            if (value instanceof TabStops stops) {
                return stops.widths().size() == 1 ? stops.repeated() : stops.toString();
            }
            return value;
        });
    }

    @Override
    public Object getMemberKeys() {
        return requireNonNull(
                boundary.serve(() -> ProxyArray.fromArray(boundary.editor().extensions().all(Option.class).stream()
                        .map(Option::name)
                        .toArray())));
    }

    @Override
    public boolean hasMember(String name) {
        return boundary.serve(() ->
                        boundary.editor().extensions().find(Option.class, name).orElse(null))
                != null;
    }

    @Override
    public void putMember(String name, Value value) {
        boundary.serve(() -> boundary.act("an assignment to " + name, () -> {
            Option option = boundary.editor()
                    .extensions()
                    .find(Option.class, name)
                    .orElseThrow(() -> new EditorException("Unknown option: " + name));
            Argument given = new Argument(option.name(), value);
            Object typed = option.type() instanceof OptionType.Flag
                    ? given.flag()
                    : value.isNumber() || option.type() instanceof OptionType.Range ? given.integer() : given.string();
            boundary.editor().get(Options.class).assign(settings.get(), name, typed, lasting);
            return value;
        }));
    }
}
