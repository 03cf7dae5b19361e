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
import org.vireo.api.core.Subscription;
import org.vireo.script.js.packages.Declarations;

/** An object of the API, as a table of properties and methods. Every use of it passes the boundary. */
final class ApiObject implements ProxyObject {
    private final ScriptBoundary boundary;
    private final String name;
    private final Map<String, Supplier<@Nullable Object>> getters = new LinkedHashMap<>();
    private final Map<String, Consumer<Argument>> setters = new HashMap<>();
    private @Nullable Object subject;

    /** The arguments of one call. */
    record Call(String method, List<Value> values) {
        /** @param role its name in the manual, for errors */
        Argument at(int index, String role) {
            return new Argument(method + ": " + role, index < values.size() ? values.get(index) : null);
        }

        /** The first argument, as the name of a command, function, option or mode. */
        String name() {
            String name = at(0, "name").string();
            return checking(() -> Declarations.name(name));
        }

        /** What a check refuses is put down to this call. */
        <T> T checking(Supplier<T> check) {
            try {
                return check.get();
            } catch (EditorException e) {
                throw new EditorException(method + ": " + e.getMessage());
            }
        }
    }

    ApiObject(ScriptBoundary boundary, String name) {
        this.boundary = boundary;
        this.name = name;
    }

    /** Says what of the editor's it stands for, so that a script can hand it back. */
    ApiObject standingFor(Object given) {
        subject = given;
        return this;
    }

    @Nullable
    Object subject() {
        return subject;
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
        ProxyExecutable method = function(boundary, name + "." + key, body);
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

    /** Like {@link #action}, for a method that is safe even in the midst of a change. */
    ApiObject addition(String key, Function<Call, @Nullable Object> body) {
        return query(key, call -> boundary.add(call.method(), () -> body.apply(call)));
    }

    /** The same, with no result. */
    ApiObject update(String key, Consumer<Call> body) {
        return addition(key, call -> {
            body.accept(call);
            return boundary.sandbox().undefined();
        });
    }

    /** Adds a method that registers something, and gives an object with {@code dispose()}. */
    ApiObject registration(String key, Function<Call, Subscription> body) {
        return addition(key, call -> disposable(boundary, "registration", body.apply(call)));
    }

    /** A function that is no method, such as a global one. */
    static ProxyExecutable function(ScriptBoundary boundary, String name, Function<Call, @Nullable Object> body) {
        return values -> boundary.serve(() -> body.apply(new Call(name, List.of(values))));
    }

    /** An object whose {@code dispose()} ends something. So does the end of the running script. */
    static ApiObject disposable(ScriptBoundary boundary, String name, Subscription started) {
        Subscription owned = boundary.script().scope().add(started);
        return new ApiObject(boundary, name).update("dispose", call -> owned.close());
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
