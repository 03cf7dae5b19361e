package org.vireo.script.js.graal;

import static java.util.Objects.requireNonNull;

import com.oracle.js.parser.ir.Module.ModuleRequest;
import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.PromiseRejectionTracker;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.AbstractModuleRecord;
import com.oracle.truffle.js.runtime.objects.CyclicModuleRecord;
import com.oracle.truffle.js.runtime.objects.DefaultESModuleLoader;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.ScriptOrModule;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** What an editor needs and the polyglot API lacks. A new version of GraalJS can break this class, and no other. */
final class GraalInternals {
    private final Context context;
    private final JSRealm realm;
    private final Map<JSDynamicObject, Object> rejected = new LinkedHashMap<>();
    private @Nullable CyclicModuleRecord lastModule;

    GraalInternals(Context context) {
        this.context = context;
        realm = JavaScriptLanguage.getJSRealm(context);
        realm.getContext().setPromiseRejectionTracker(realm.getAgent(), new Rejections());
        forgetModules();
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

    /** Makes later imports read their files afresh. */
    void forgetModules() {
        try {
            Field loader = JSRealm.class.getDeclaredField("moduleLoader");
            loader.setAccessible(true);
            loader.set(realm, new PathsOnly(realm));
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

    /** Refuses a bare name, which GraalJS would look for in the working directory. */
    private final class PathsOnly extends DefaultESModuleLoader {
        PathsOnly(JSRealm realm) {
            super(realm);
        }

        @Override
        public AbstractModuleRecord resolveImportedModule(ScriptOrModule referrer, ModuleRequest request) {
            String name = request.specifier().toJavaStringUncached();
            if (!name.matches("(?s)\\.{0,2}/.*")) {
                throw Errors.createError("Cannot import " + name + ": the path must start with ./, ../ or /");
            }
            return super.resolveImportedModule(referrer, request);
        }

        @Override
        public AbstractModuleRecord addLoadedModule(ModuleRequest request, AbstractModuleRecord module) {
            lastModule = module instanceof CyclicModuleRecord code ? code : null;
            return super.addLoadedModule(request, module);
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
