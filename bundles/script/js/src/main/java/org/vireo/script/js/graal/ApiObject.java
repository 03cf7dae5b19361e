package org.vireo.script.js.graal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;

/** An object of the API, as a table of properties and methods. Every use of it passes the boundary. */
final class ApiObject implements ProxyObject {
    private final ScriptBoundary boundary;
    private final String name;
    private final Map<String, Supplier<@Nullable Object>> getters = new LinkedHashMap<>();
    private final Map<String, Consumer<Argument>> setters = new HashMap<>();

    /** The arguments of one call. */
    record Call(String method, List<Value> values) {
        /** @param role its name in the manual, for errors */
        Argument at(int index, String role) {
            return new Argument(method + ": " + role, index < values.size() ? values.get(index) : null);
        }
    }

    ApiObject(ScriptBoundary boundary, String name) {
        this.boundary = boundary;
        this.name = name;
    }

    ApiObject property(String key, Supplier<@Nullable Object> getter) {
        getters.put(key, getter);
        return this;
    }

    ApiObject property(String key, Supplier<@Nullable Object> getter, Consumer<Argument> setter) {
        setters.put(key, setter);
        return property(key, getter);
    }

    /** Adds a method that changes nothing. */
    ApiObject query(String key, Function<Call, @Nullable Object> body) {
        ProxyExecutable method =
                values -> boundary.serve(() -> body.apply(new Call(name + "." + key, List.of(values))));
        return property(key, () -> method);
    }

    /** Adds a method that changes the editor, and has a result. */
    ApiObject action(String key, Function<Call, @Nullable Object> body) {
        return query(key, call -> boundary.act(call.method(), () -> body.apply(call)));
    }

    /** Adds a method that changes the editor, and has no result. */
    ApiObject command(String key, Consumer<Call> body) {
        return action(key, call -> {
            body.accept(call);
            return boundary.sandbox().undefined();
        });
    }

    @Override
    public @Nullable Object getMember(String key) {
        return boundary.serve(requireNonNull(getters.get(key)));
    }

    @Override
    public Object getMemberKeys() {
        return ProxyArray.fromArray(getters.keySet().toArray());
    }

    @Override
    public boolean hasMember(String key) {
        return getters.containsKey(key);
    }

    @Override
    public void putMember(String key, Value value) {
        boundary.serve(() -> {
            Consumer<Argument> setter = setters.get(key);
            if (setter == null) {
                throw new EditorException(name + "." + key + " cannot be assigned");
            }
            return boundary.act(name + "." + key, () -> {
                setter.accept(new Argument(name + "." + key, value));
                return value;
            });
        });
    }
}
