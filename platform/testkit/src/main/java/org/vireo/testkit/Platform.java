package org.vireo.testkit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Timeline;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.UserInterface;
import org.vireo.kernel.Kernel;
import org.vireo.kernel.PlatformSettings;

/** A booted framework. Boot one for all the tests of a run: its editors share nothing. */
public final class Platform implements AutoCloseable {
    private static final int HEADLESS_SECONDS = 60;

    private final Path home;
    private final Path scratch;
    private final Kernel kernel;
    private final Map<String, String> settings;
    private final AtomicInteger editors = new AtomicInteger();

    /** How a run ended. */
    public record Outcome(int status, String out, String err) {}

    /**
     * Boots the product that is built or installed in a folder.
     *
     * @param scratch stands in for the home folder: it holds the framework's own files and the user's bundles, so a
     *     second platform on the same folder is like a later start
     * @param definitions settings as {@code -D} gives them, such as {@code vireo.bundles.extra}
     */
    public Platform(Path home, Path scratch, Map<String, String> definitions) {
        this.home = home;
        this.scratch = scratch;
        Map<String, String> environment = Map.of("HOME", scratch.toString(), "XDG_CACHE_HOME", scratch.toString());
        Host host = host(
                scratch, environment, new byte[0], OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        Map<String, String> given = new HashMap<>(definitions);
        if (Files.isDirectory(home.resolve("boot"))) {
            given.putIfAbsent("vireo.jars", home.toString());
        }
        settings = PlatformSettings.load(home, host, given, name -> {});
        kernel = new Kernel(
                settings,
                host,
                new TestEmbedder(Path.of(settings.getOrDefault("vireo.bundles.folder", ".")), scratch),
                new Timeline());
    }

    /** Boots the product with one more bundle installed: the one that a class, such as its activator, is built into. */
    public static Platform with(Class<?> bundleClass) {
        try {
            Path jar = Build.jarOf(bundleClass);
            Path scratch = Files.createTempDirectory(Files.createDirectories(jar.resolveSibling("scratch")), "home");
            return new Platform(Build.home(), scratch, Map.of()).install(jar);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path home() {
        return home;
    }

    public Extensions extensions() {
        return kernel.extensions();
    }

    public Bundles bundles() {
        return Bundles.of(extensions());
    }

    /** The framework's own context, to look at it as any bundle could. */
    public BundleContext context() {
        return kernel.context();
    }

    /** Installs a bundle as {@code vireo --install-bundle} does, in this platform's own folder. */
    public Platform install(Path jar) {
        Outcome outcome = run(
                scratch,
                Map.of(),
                List.of("--install-bundle", jar.toAbsolutePath().toString()),
                new byte[0]);
        if (outcome.status() != 0) {
            throw new IllegalStateException(outcome.err());
        }
        return this;
    }

    /** Offers a service as a bundle would, until the subscription is closed. */
    public <T extends Extension> Subscription offer(Class<T> kind, T extension) {
        return kernel.context().registerService(kind, extension, null)::unregister;
    }

    /** Runs an editor to its end, as a process would be run. */
    public Outcome run(Path directory, Map<String, String> environment, List<String> arguments, byte[] input) {
        return start(directory, environment, arguments, input, Map.of())
                .orTimeout(HEADLESS_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    /**
     * Does some work on the thread of a new editor that has an empty buffer and no screen. If it throws, the test
     * fails.
     */
    public synchronized <T> T inEditor(Function<Editor, T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        ExCommand command = ExCommand.of(
                "testwork",
                ExCommand.Range.NONE,
                "Does a test's work.",
                call -> result.completeAsync(() -> work.apply(call.editor()), Runnable::run));
        Subscription offered = offer(ExCommand.class, command);
        try {
            Outcome outcome = run(scratch, Map.of(), List.of("-u", "NONE", "-es"), Utf8.encode("testwork\nqall!\n"));
            result.completeExceptionally(new IllegalStateException("The editor did not start: " + outcome.err()));
            return result.join();
        } catch (CompletionException e) {
            throw new AssertionError(String.valueOf(e.getCause()), e.getCause());
        } finally {
            offered.close();
        }
    }

    /** Starts an editor on an 80x24 screen that the test can type at and look at. */
    public Headless open(Path directory, String... arguments) {
        String name = "headless-" + editors.incrementAndGet();
        Headless headless = new Headless();
        Subscription offered = offer(UserInterface.class, headless.asInterface(name));
        headless.attach(start(directory, Map.of(), List.of(arguments), new byte[0], Map.of("vireo.interface", name))
                .whenComplete((outcome, failure) -> offered.close()));
        return headless;
    }

    @Override
    public void close() {
        kernel.close();
    }

    private CompletableFuture<Outcome> start(
            Path directory,
            Map<String, String> environment,
            List<String> arguments,
            byte[] input,
            Map<String, String> overrides) {
        Map<String, String> variables = new HashMap<>(Map.of(
                "HOME",
                directory.toString(),
                "TERM",
                "xterm",
                "XDG_CACHE_HOME",
                scratch.toString(),
                "PATH",
                System.getenv().getOrDefault("PATH", "")));
        variables.putAll(environment);
        Map<String, String> own = new HashMap<>(settings);
        own.putAll(overrides);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        return CompletableFuture.supplyAsync(
                () -> {
                    int status = kernel.run(arguments, host(directory, variables, input, out, err), own);
                    return new Outcome(status, Utf8.decode(out.toByteArray()), Utf8.decode(err.toByteArray()));
                },
                work -> {
                    Thread thread = new Thread(work, "vireo-editor");
                    thread.setDaemon(true);
                    thread.start();
                });
    }

    private static Host host(
            Path directory, Map<String, String> environment, byte[] input, OutputStream out, OutputStream err) {
        return new Host(
                environment,
                directory,
                new ByteArrayInputStream(input),
                out,
                err,
                Clock.systemUTC(),
                (signal, handler) -> {});
    }
}
