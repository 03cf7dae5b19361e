package org.vireo.editor.startup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Launch;

/** The state that belongs to no one bundle: parts, the working directory and the queue of posted work. */
final class EditorInstance implements Editor {
    private final Launch launch;
    private final ThreadActors actors = new ThreadActors();
    private final Parts parts = new Parts(this);
    private final Cancellation cancellation = new Cancellation();
    private final BlockingQueue<Runnable> posted = new LinkedBlockingQueue<>();
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private final CrashLog log;

    /** Given up when memory runs out, so that there is enough to undo, write and quit with. */
    private final AtomicReference<byte[]> reserve = new AtomicReference<>(new byte[1 << 20]);

    private final OwnExtensions extensions;
    private final Thread thread = Thread.currentThread();
    private final Scopes scopes;
    private final StuckBundles stuck;
    private Path directory;

    EditorInstance(Launch launch) {
        this.launch = launch;
        directory = launch.host().directory();
        log = new CrashLog(launch.host());
        extensions = new OwnExtensions(launch.extensions());
        Bundles bundles = Bundles.of(launch.extensions());
        scopes = new Scopes(this, parts, bundles);
        stuck = new StuckBundles(this, thread, bundles);
        closers.push(bundles.watch(scopes)::close);
    }

    @Override
    public <T> T get(Class<T> type) {
        return parts.get(type);
    }

    @Override
    public OwnExtensions extensions() {
        return extensions;
    }

    @Override
    public <T extends Extension> Subscription offer(Class<T> kind, T extension) {
        Scope scope = scopes.ofOffer(extension);
        return scope.add(extensions.offer(kind, extension, scope));
    }

    @Override
    public Optional<PluginScope> pluginOf(Extension extension) {
        return extensions.pluginOf(extension);
    }

    @Override
    public <T> Optional<T> find(Class<T> part) {
        return parts.find(part);
    }

    @Override
    public Scope scopeOf(Object code) {
        return scopes.of(code.getClass());
    }

    @Override
    public Optional<PluginScope> acting() {
        return Optional.ofNullable(actors.acting());
    }

    @Override
    public ThreadActors actors() {
        return actors;
    }

    @Override
    public String setting(String key, String fallback) {
        return launch.setting(key, fallback);
    }

    StuckBundles stuck() {
        return stuck;
    }

    /** Runs work now if this is the editor's thread, and else posts it. */
    void onOwnThread(Runnable work) {
        if (Thread.currentThread().equals(thread)) {
            work.run();
        } else {
            post(work);
        }
    }

    @Override
    public Host host() {
        return launch.host();
    }

    @Override
    public Path directory() {
        return directory;
    }

    @Override
    public void changeDirectory(Path changed) {
        directory = changed;
    }

    @Override
    public String nameOf(Path path) {
        boolean below = path.startsWith(directory) && !path.equals(directory);
        return FileProtocol.urlOf(path).orElseGet(() -> (below ? directory.relativize(path) : path).toString());
    }

    @Override
    public Path resolve(String name) {
        if (FileProtocol.of(this, name).isPresent()) {
            return FileProtocol.pathOf(name);
        }
        try {
            Path path = directory.resolve(name);
            Path resolved = requireNonNull(path.getRoot());
            for (Path step : path) {
                // After a symbolic link, ".." leads to the target's parent, which only the system knows.
                boolean throughLink = step.toString().equals("..") && Files.isSymbolicLink(resolved);
                resolved = (throughLink ? resolved.toRealPath() : resolved)
                        .resolve(step)
                        .normalize();
            }
            return resolved;
        } catch (InvalidPathException e) {
            throw new EditorException("Bad file name " + name + ": " + e.getReason());
        } catch (IOException e) {
            throw EditorException.of("Cannot follow " + name, e);
        }
    }

    @Override
    public Cancellation cancellation() {
        return cancellation;
    }

    @Override
    public void post(Runnable work) {
        Authority author = actors.authority();
        if (author.isUser() && actors.acting() == null) {
            posted.add(work);
            return;
        }
        Scope scope = scopeOf(work);
        posted.add(() -> {
            if (scope.isOpen()) {
                actors.alone(author, () -> scope.enter(work));
            }
        });
    }

    @Override
    public boolean runPosted(long timeoutMillis) {
        try {
            Runnable work = timeoutMillis <= 0 ? posted.poll() : posted.poll(timeoutMillis, TimeUnit.MILLISECONDS);
            if (work != null && !scopes.hasEnded(work.getClass())) {
                actors.alone(Authority.USER, work);
            }
            return work != null;
        } catch (InterruptedException e) {
            stuck.requireNoRescue();
            throw new Quit(1, "its thread was interrupted");
        }
    }

    @Override
    public void guard(Extension extension, Runnable call) {
        try {
            call.run();
            stuck.requireNoRescue();
        } catch (EditorException | Quit expected) {
            stuck.requireNoRescue();
            throw expected;
        } catch (OutOfMemoryError e) {
            reserve.set(new byte[0]);
            throw new EditorException("Out of memory in " + extension.name());
        } catch (RuntimeException | Error crash) {
            stuck.requireNoRescue();
            throw new EditorException(
                    log.record(extension.name() + " (" + extensions().providerOf(extension) + ")", crash));
        }
    }

    @Override
    public void onClose(Runnable action) {
        Subscription closer = scopeOf(action).add(action::run);
        closers.push(closer::close);
    }

    CrashLog log() {
        return log;
    }

    /** Runs the closing actions, and returns what went wrong in them. */
    List<String> close() {
        List<String> troubles = new ArrayList<>();
        while (!closers.isEmpty()) {
            try {
                closers.pop().run();
            } catch (EditorException e) {
                troubles.add(e.getMessage());
            }
        }
        return troubles;
    }
}
