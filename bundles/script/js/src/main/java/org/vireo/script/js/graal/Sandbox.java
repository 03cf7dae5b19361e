package org.vireo.script.js.graal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;
import org.vireo.script.js.JavaScript;

/** A GraalJS context that can do nothing to the world, and the making of its values. */
final class Sandbox {
    private static final int PADDING = 400;

    private final Context context;
    private final GraalInternals internals;
    private final Value error;
    private final Value object;
    private final Value arrayFrom;
    private final Value promise;
    private final Value string;
    private final Value stringify;
    private final Value parseJson;
    private final Value entries;
    private final Value truth;
    private final Map<String, Value> helpers = new HashMap<>();

    Sandbox(Engine engine) {
        context = withOwnLoader(() -> newContext(engine));
        internals = withOwnLoader(() -> new GraalInternals(context));
        // Taken now, so that a script which replaces a global cannot upset the API.
        error = globals().getMember("Error");
        object = globals().getMember("Object");
        arrayFrom = globals().getMember("Array").getMember("from");
        promise = globals().getMember("Promise");
        string = globals().getMember("String");
        stringify = globals().getMember("JSON").getMember("stringify");
        parseJson = globals().getMember("JSON").getMember("parse");
        entries = object.getMember("entries");
        truth = globals().getMember("Boolean");
    }

    /**
     * GraalJS reads a thread-local at each use of a global. If that shares its slot with another, a loop takes twice as
     * long, so the thread's table is grown until none do. It never shrinks.
     */
    private static void spreadThreadLocals() {
        List<ThreadLocal<Boolean>> padding =
                Stream.generate(ThreadLocal<Boolean>::new).limit(PADDING).toList();
        padding.forEach(local -> local.set(true));
        padding.forEach(ThreadLocal::remove);
    }

    /** Contexts that share an engine share the code that it has parsed, and start in a fraction of the time. */
    static Engine newEngine() {
        spreadThreadLocals();
        return withOwnLoader(() -> Engine.newBuilder("js")
                .in(InputStream.nullInputStream())
                .out(OutputStream.nullOutputStream())
                .err(OutputStream.nullOutputStream())
                .logHandler(OutputStream.nullOutputStream())
                .option("engine.WarnInterpreterOnly", "false")
                .build());
    }

    private static <T> T withOwnLoader(Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(Sandbox.class.getClassLoader());
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    private static Context newContext(Engine engine) {
        Context.Builder builder = Context.newBuilder("js")
                .engine(engine)
                .allowHostAccess(HostAccess.NONE)
                .allowIO(IOAccess.NONE)
                .allowExperimentalOptions(true)
                .option("js.text-encoding", "true");
        // Without shared memory there is no Atomics.wait, which would block where ^C cannot reach.
        for (String feature : List.of(
                "console",
                "print",
                "load",
                "graal-builtin",
                "java-package-globals",
                "shared-array-buffer",
                "atomics")) {
            builder.option("js." + feature, "false");
        }
        return builder.build();
    }

    Context context() {
        return context;
    }

    GraalInternals internals() {
        return internals;
    }

    BulkReader bulkReader() {
        return internals.newBulkReader();
    }

    Value globals() {
        return context.getBindings("js");
    }

    Value undefined() {
        return globals().getMember("undefined");
    }

    /** An Error, whose line is that of the running script. */
    Value error(String message) {
        return error.newInstance(message);
    }

    /** @param name the absolute path of its file, if it has one */
    Value parse(String name, String code, boolean module) {
        // Running a module gives the promise of its end only if it awaits. Else it gives its last statement's value.
        Source.Builder source = Source.newBuilder("js", module ? code + "\n;undefined" : code, name);
        if (Failures.isFile(name)) {
            source.uri(Path.of(name).toUri());
        }
        return context.parse(source.mimeType(module ? "application/javascript+module" : "application/javascript")
                .cached(module)
                .buildLiteral());
    }

    /** The function in one of the bundle's own files of JavaScript. Each is read at its first use. */
    Value helper(String name) {
        return helpers.computeIfAbsent(name, unused -> {
            try (InputStream in = requireNonNull(JavaScript.class.getResourceAsStream(name + ".js"))) {
                return context.eval(Source.newBuilder("js", new String(in.readAllBytes(), UTF_8), "<" + name + ">")
                        .buildLiteral());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** An object with these properties: each name is followed by its value. */
    Value object(@Nullable Object... namesAndValues) {
        Value made = object.newInstance();
        for (int at = 0; at < namesAndValues.length; at += 2) {
            made.putMember((String) namesAndValues[at], namesAndValues[at + 1]);
        }
        return made;
    }

    /** The same, frozen. */
    Value record(@Nullable Object... namesAndValues) {
        return object.invokeMember("freeze", object(namesAndValues));
    }

    /** What {@code Object.entries} gives; nothing, for what is not an object. */
    Map<String, Value> entries(Value value) {
        Map<String, Value> found = new LinkedHashMap<>();
        if (value.hasMembers() && !value.isString()) {
            Value pairs = entries.execute(value);
            for (long index = 0, size = pairs.getArraySize(); index < size; index++) {
                Value pair = pairs.getArrayElement(index);
                found.put(pair.getArrayElement(0).asString(), pair.getArrayElement(1));
            }
        }
        return found;
    }

    Value parseJson(String text) {
        return parseJson.execute(text);
    }

    /** Where a function is written, unless it is built in or its context has been closed. */
    @Nullable
    SourceSection locationOf(Value function) {
        try {
            return function.getSourceLocation();
        } catch (IllegalStateException closed) {
            return null;
        }
    }

    /** What is not a promise counts as one that is fulfilled. */
    void whenSettled(Value awaited, Consumer<Value> fulfilled, Consumer<Value> rejected) {
        promise.invokeMember("resolve", awaited).invokeMember("then", handler(fulfilled), handler(rejected));
    }

    boolean isTruthy(Value value) {
        return truth.execute(value).asBoolean();
    }

    private ProxyExecutable handler(Consumer<Value> action) {
        return given -> {
            action.accept(given.length > 0 ? given[0] : undefined());
            return true;
        };
    }

    Value array(List<?> items) {
        return arrayFrom.execute(ProxyArray.fromArray(items.toArray()));
    }

    /** An object with a new {@code promise}, and its {@code resolve} and {@code reject}. */
    Value deferred() {
        return promise.invokeMember("withResolvers");
    }

    boolean isPromise(Value value) {
        return promise.isMetaInstance(value);
    }

    /** A value as {@code print} shows it: arrays and plain objects as JSON. */
    String show(Value value) {
        if (value.isString()) {
            return value.asString();
        }
        try {
            String plain = string.execute(value).asString();
            return value.hasArrayElements() || plain.equals("[object Object]")
                    ? stringify.execute(value).toString()
                    : plain;
        } catch (PolyglotException circularOrBare) {
            if (circularOrBare.getGuestObject() == null) {
                throw circularOrBare;
            }
            return value.toString();
        }
    }
}
