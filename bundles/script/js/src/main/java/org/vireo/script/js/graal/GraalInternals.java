package org.vireo.script.js.graal;

import static java.util.Objects.requireNonNull;

import com.oracle.js.parser.ir.Module.ModuleRequest;
import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.PromiseRejectionTracker;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.AbstractModuleRecord;
import com.oracle.truffle.js.runtime.objects.CyclicModuleRecord;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSModuleLoader;
import com.oracle.truffle.js.runtime.objects.JSModuleRecord;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.ScriptOrModule;
import com.oracle.truffle.js.runtime.objects.SyntheticModuleRecord;
import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.script.js.packages.FileBounds;

/** What an editor needs and the polyglot API lacks. A new version of GraalJS can break this class and {@link BulkReader}, and no other. */
final class GraalInternals {
    private final Context context;
    private final JSRealm realm;
    private final Map<JSDynamicObject, Object> rejected = new LinkedHashMap<>();
    private @Nullable CyclicModuleRecord lastModule;

    GraalInternals(Context context) {
        this.context = context;
        realm = JavaScriptLanguage.getJSRealm(context);
        realm.getContext().setPromiseRejectionTracker(realm.getAgent(), new Rejections());
    }

    /**
     * Has running JavaScript make a check at its next step. {@code Context.interrupt} would not do: it interrupts
     * the thread even in the editor's own code, and a {@code finally} can defeat it.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the check.
    void atNextStep(Runnable check) {
        realm.getEnv().submitThreadLocal(null, new ThreadLocalAction(true, false) {
            @Override
            protected void perform(Access access) {
                check.run();
            }
        });
    }

    /** Runs promises' callbacks now. GraalJS would wait for the outermost script, which may be waiting for them. */
    void runPromiseJobs() {
        ProxyExecutable run = none -> {
            realm.getAgent().processAllPromises(false);
            return true;
        };
        context.asValue(run).executeVoid();
    }

    /** The reasons of the promises that were rejected with no handler. */
    List<Value> rejections() {
        return List.copyOf(rejected.values()).stream().map(context::asValue).toList();
    }

    void forgetRejections() {
        rejected.clear();
    }

    /**
     * Starts afresh with no module loaded.
     *
     * @param resolver gives the file for a specifier and the name of the source that has it
     */
    void loadModulesBy(BiFunction<String, String, Path> resolver, Function<Path, Modules.Loaded> reader) {
        try {
            Field loader = JSRealm.class.getDeclaredField("moduleLoader");
            loader.setAccessible(true);
            loader.set(realm, new Loader(resolver, reader));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This is not the expected GraalJS", e);
        }
    }

    /**
     * Where the module that was last run threw. GraalJS passes on what was thrown, and only an Error knows its line.
     */
    Optional<SourceSection> takeModuleFailure() {
        boolean ran = lastModule != null && lastModule.getStatus() == CyclicModuleRecord.Status.Evaluated;
        Throwable failure = ran ? requireNonNull(lastModule).getEvaluationError() : null;
        lastModule = null;
        return failure instanceof AbstractTruffleException thrown && thrown.getLocation() != null
                ? Optional.ofNullable(thrown.getLocation().getEncapsulatingSourceSection())
                : Optional.empty();
    }

    /** Removes a global {@code let}, {@code const} or {@code class}, and returns whether there was one. */
    boolean undeclare(String name) {
        return DynamicObjectLibrary.getUncached().removeKey(realm.getGlobalScope(), Strings.fromJavaString(name));
    }

    BulkReader newBulkReader() {
        return new BulkReader(context, realm, this::unwrap);
    }

    /** A value as GraalJS itself holds it. */
    private Object unwrap(Value value) {
        JSDynamicObject holder = JSOrdinary.createWithNullPrototype(realm.getContext());
        context.asValue(holder).putMember("value", value);
        return JSObject.get(holder, Strings.fromJavaString("value"));
    }

    /** The context can open no file, so this is its only way to one. */
    private final class Loader implements JSModuleLoader {
        private final BiFunction<String, String, Path> resolver;
        private final Function<Path, Modules.Loaded> reader;
        private final Map<String, AbstractModuleRecord> loaded = new HashMap<>();

        Loader(BiFunction<String, String, Path> resolver, Function<Path, Modules.Loaded> reader) {
            this.resolver = resolver;
            this.reader = reader;
        }

        @Override
        public AbstractModuleRecord resolveImportedModule(@Nullable ScriptOrModule referrer, ModuleRequest request) {
            try {
                Path file = resolver.apply(
                        request.specifier().toJavaStringUncached(),
                        referrer == null ? "" : referrer.getSource().getName());
                AbstractModuleRecord module = loaded.get(file.toString());
                if (module == null) {
                    module = moduleOf(file, reader.apply(file));
                    loaded.put(file.toString(), module);
                }
                return module;
            } catch (EditorException e) {
                throw Errors.createError(e.getMessage());
            } catch (PolyglotException e) {
                Value thrown = e.getGuestObject();
                throw thrown == null ? e : JSRuntime.getException(unwrap(thrown));
            }
        }

        /** Hears of a module that is run by itself, which those that it imports may import in turn. */
        @Override
        public AbstractModuleRecord addLoadedModule(ModuleRequest request, AbstractModuleRecord module) {
            lastModule = module instanceof CyclicModuleRecord code ? code : null;
            String name = module.getSource().getName();
            if (Failures.isFile(name) && new File(name).exists()) {
                FileBounds.realPath(Path.of(name)).ifPresent(file -> loaded.put(file.toString(), module));
            }
            return module;
        }

        private AbstractModuleRecord moduleOf(Path file, Modules.Loaded content) {
            Source source = Source.newBuilder("js", Objects.toString(content.code(), ""), file.toString())
                    .uri(file.toUri())
                    .mimeType(JavaScriptLanguage.MODULE_MIME_TYPE)
                    .build();
            if (content.code() != null) {
                return new JSModuleRecord(realm.getContext().getEvaluator().envParseModule(realm, source), this);
            }
            Map<TruffleString, Object> exports = new LinkedHashMap<>();
            content.exports().forEach((name, value) -> exports.put(Strings.fromJavaString(name), unwrap(value)));
            return new SyntheticModuleRecord(
                    realm.getContext(),
                    source,
                    null,
                    List.copyOf(exports.keySet()),
                    module -> exports.forEach(module::setSyntheticModuleExport));
        }
    }

    private final class Rejections implements PromiseRejectionTracker {
        @Override
        public void promiseRejected(JSDynamicObject promise, Object reason) {
            rejected.put(promise, reason);
        }

        @Override
        public void promiseRejectionHandled(JSDynamicObject promise) {
            rejected.remove(promise);
        }

        @Override
        public void promiseRejectedAfterResolved(JSDynamicObject promise, Object reason) {}

        @Override
        public void promiseResolvedAfterResolved(JSDynamicObject promise, Object value) {}
    }
}
