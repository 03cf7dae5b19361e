package org.vireo.script.js.graal;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyArray;

/** A GraalJS context that can read modules and do nothing else to the world, and the making of its values. */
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

    Sandbox() {
        spreadThreadLocals();
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(Sandbox.class.getClassLoader());
        try {
            context = newContext();
            internals = new GraalInternals(context);
        } finally {
            thread.setContextClassLoader(usual);
        }
        // Taken now, so that a script which replaces a global cannot upset the API.
        error = globals().getMember("Error");
        object = globals().getMember("Object");
        arrayFrom = globals().getMember("Array").getMember("from");
        promise = globals().getMember("Promise");
        string = globals().getMember("String");
        stringify = globals().getMember("JSON").getMember("stringify");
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

    private static Context newContext() {
        Context.Builder builder = Context.newBuilder("js")
                .in(InputStream.nullInputStream())
                .out(OutputStream.nullOutputStream())
                .err(OutputStream.nullOutputStream())
                .logHandler(OutputStream.nullOutputStream())
                .allowHostAccess(HostAccess.NONE)
                .allowIO(IOAccess.newBuilder()
                        .fileSystem(FileSystem.newReadOnlyFileSystem(FileSystem.newDefaultFileSystem()))
                        .build())
                .allowExperimentalOptions(true)
                .option("engine.WarnInterpreterOnly", "false");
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

    /** A frozen object with these properties: each name is followed by its value. */
    Value record(Object... namesAndValues) {
        Value record = object.newInstance();
        for (int at = 0; at < namesAndValues.length; at += 2) {
            record.putMember((String) namesAndValues[at], namesAndValues[at + 1]);
        }
        return object.invokeMember("freeze", record);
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
