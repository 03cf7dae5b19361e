package org.vireo.script.js.graal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.shell.Job;
import org.vireo.api.shell.Jobs;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;

/** {@code vireo.run} and {@code vireo.spawn}. */
record ProgramApi(ScriptBoundary boundary) {
    /** A longer line is given in parts, so that output with no newline cannot fill the heap. */
    private static final int LONGEST_LINE = 16 << 20;

    void addTo(ApiObject vireo) {
        vireo.addition("run", this::run).addition("spawn", this::spawn);
    }

    private Value run(ApiObject.Call call) {
        Sandbox sandbox = boundary.sandbox();
        List<String> words = call.at(0, "argv").strings();
        Text input = Text.of(call.at(1, "input").stringOr(""));
        Value deferred = sandbox.deferred();
        FailureCount resolve = resolverOf(deferred, call);
        Subscription[] pending = {() -> {}};
        try {
            Subscription program = boundary.editor().get(Shell.class).start(words, input, result -> {
                pending[0].close();
                resolve.resume(() -> new Object[] {
                    sandbox.record(
                            "status", result.status(),
                            "stdout", result.output().string(),
                            "stderr", result.errors().string())
                });
            });
            pending[0] = boundary.pending().add(PendingWork.Kind.PROGRAM, boundary.run(), program);
        } catch (EditorException cannotStart) {
            deferred.invokeMember("reject", sandbox.error(cannotStart.getMessage()));
        }
        return deferred.getMember("promise");
    }

    private ApiObject spawn(ApiObject.Call call) {
        Editor editor = boundary.editor();
        Argument options = call.at(1, "options");
        Argument cwd = options.member("cwd");
        Argument env = options.member("env");
        Map<String, String> variables = new HashMap<>();
        if (env.isGiven()) {
            for (String name :
                    boundary.sandbox().entries(requireNonNull(env.value())).keySet()) {
                variables.put(name, env.member(name).string());
            }
        }
        Job.Request request = new Job.Request(
                call.at(0, "argv").strings(), cwd.isGiven() ? editor.resolve(cwd.string()) : null, variables);
        Value deferred = boundary.sandbox().deferred();
        Listener listener = new Listener(
                listenerOf(options, "onLine"),
                listenerOf(options, "onData"),
                listenerOf(options, "onError"),
                resolverOf(deferred, call));
        Job job = editor.get(Jobs.class).start(request, listener);
        listener.follow(job, boundary.pending().add(PendingWork.Kind.JOB, boundary.run(), job));
        return new ApiObject(boundary, "job")
                .update("write", write -> job.write(Text.of(write.at(0, "text").string())))
                .update("end", unused -> job.end())
                .update("kill", unused -> listener.kill(job))
                .update("dispose", unused -> listener.kill(job))
                .property("exited", () -> deferred.getMember("promise"));
    }

    private @Nullable FailureCount listenerOf(Argument options, String name) {
        Argument given = options.member(name);
        return given.isGiven() ? new FailureCount(Callback.of(boundary, given.function(), "the job's " + name)) : null;
    }

    private FailureCount resolverOf(Value deferred, ApiObject.Call call) {
        return new FailureCount(
                Callback.of(boundary, deferred.getMember("resolve"), "the code after " + call.method()));
    }

    /** If one of its callbacks has to be stopped, so is the job. */
    private static final class Listener implements Job.Listener {
        private final @Nullable FailureCount onLine;
        private final @Nullable FailureCount onData;
        private final @Nullable FailureCount onError;
        private final FailureCount onExit;
        private final StringBuilder line = new StringBuilder();
        private Subscription pending = () -> {};
        private boolean killed;

        Listener(
                @Nullable FailureCount onLine,
                @Nullable FailureCount onData,
                @Nullable FailureCount onError,
                FailureCount onExit) {
            this.onLine = onLine;
            this.onData = onData;
            this.onError = onError;
            this.onExit = onExit;
        }

        void follow(Job job, Subscription given) {
            pending = given;
            Stream.of(onLine, onData, onError)
                    .filter(Objects::nonNull)
                    .forEach(callback -> callback.guarding(() -> kill(job)));
        }

        void kill(Job job) {
            killed = true;
            job.kill();
        }

        @Override
        public void output(Text piece) {
            String text = piece.string();
            tell(onData, text);
            for (int from = 0; onLine != null && from < text.length(); ) {
                int end = text.indexOf('\n', from);
                line.append(text, from, end < 0 ? text.length() : end);
                if (end >= 0 || line.length() >= LONGEST_LINE) {
                    endLine();
                }
                from = end < 0 ? text.length() : end + 1;
            }
        }

        @Override
        public void errors(Text piece) {
            tell(onError, piece.string());
        }

        @Override
        public void exited(int status) {
            if (!line.isEmpty()) {
                endLine();
            }
            pending.close();
            onExit.resume(() -> new Object[] {status});
        }

        private void endLine() {
            boolean returned = !line.isEmpty() && line.charAt(line.length() - 1) == '\r';
            String whole = line.substring(0, line.length() - (returned ? 1 : 0));
            line.setLength(0);
            tell(onLine, whole);
        }

        private void tell(@Nullable FailureCount callback, String text) {
            if (callback != null && !killed) {
                callback.resume(() -> new Object[] {text});
            }
        }
    }
}
