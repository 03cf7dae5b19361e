package org.vireo.editor.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Scope;
import org.vireo.api.shell.Job;
import org.vireo.api.shell.Jobs;

/** Starts jobs, and kills those that are left when the editor ends. */
final class JobList implements Jobs {
    private final Editor editor;
    private final Set<Job> running = ConcurrentHashMap.newKeySet();

    JobList(Editor editor) {
        this.editor = editor;
        editor.onClose(() -> List.copyOf(running).forEach(Job::close));
    }

    @Override
    public Job start(Job.Request request, Job.Listener listener) {
        Scope scope = editor.scopeOf(listener);
        Job job = start(request, listener, scope);
        if (scope.isOpen()) {
            running.add(job);
        }
        return job;
    }

    /** The editor's end leaves this one running, as it must a terminal that a window has opened. */
    Job start(Job.Request request, Job.Listener listener, Scope scope) {
        if (request.arguments().isEmpty()) {
            throw new EditorException("No program was named");
        }
        ProcessBuilder builder = new ChildProcesses(editor).program(request.arguments());
        if (request.directory() != null) {
            Path folder = editor.directory().resolve(request.directory());
            if (!Files.isDirectory(folder)) {
                throw new EditorException("No such directory: " + editor.nameOf(folder));
            }
            builder.directory(folder.toFile());
        }
        request.environment().forEach((name, value) -> {
            if (name.contains("=") || (name + value).contains("\0")) {
                throw new EditorException("Not a variable for the environment: " + name);
            }
            builder.environment().put(name, value);
        });
        RunningJob job = new RunningJob(
                editor, ProcessControl.start(builder), request.arguments().get(0), listener, scope, running::remove);
        job.begin();
        return job;
    }
}
