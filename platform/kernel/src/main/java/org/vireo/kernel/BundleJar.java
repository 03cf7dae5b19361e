package org.vireo.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.EditorException;

/** A jar, and the bundle that Felix makes of it. A lazy one costs nothing until then, so that is put off. */
final class BundleJar {
    final Path path;
    final BundleHeaders headers;
    final String name;
    final Source source;

    /** Its place in the order of loading. */
    final int serial;

    /** Whether it is to start when one of its services is asked for. */
    volatile boolean waiting;

    /** Why it last failed to start; empty if it did not. */
    volatile String trouble = "";

    /** What it declares or, if it is not lazy, what it registered when it last started. */
    volatile List<String> services;

    private final String location;
    private final long limitMillis;
    private volatile @Nullable Bundle bundle;

    /** Where its classes come from. */
    enum Source {
        /** The product's, in the process's own class loader. */
        SHARED,
        /** The product's, in a class loader of its own. */
        APART,
        /** Somebody else's. Felix runs a copy, since the jar may be overwritten, and its activator has a time limit. */
        FOREIGN
    }

    /** Something that runs a bundle's activator. */
    interface Step {
        void run() throws BundleException;
    }

    BundleJar(Path path, BundleHeaders headers, Source source, String location, int serial, long limitMillis) {
        this.path = path;
        this.headers = headers;
        this.source = source;
        this.location = location;
        this.serial = serial;
        this.limitMillis = limitMillis;
        name = headers.name;
        services = headers.provided;
    }

    @Nullable
    Bundle installed() {
        return bundle;
    }

    boolean isRunning() {
        Bundle made = bundle;
        return made != null && made.getState() == (headers.isFragment() ? Bundle.RESOLVED : Bundle.ACTIVE);
    }

    /** Whether its activator has yet to return. Felix holds its lock meanwhile. */
    boolean isStuck() {
        Bundle made = bundle;
        return made != null && (made.getState() & (Bundle.STARTING | Bundle.STOPPING)) != 0;
    }

    Bundles.State state() {
        if (!trouble.isEmpty()) {
            return Bundles.State.FAILED;
        }
        return isRunning() ? Bundles.State.RUNNING : waiting ? Bundles.State.WAITING : Bundles.State.STOPPED;
    }

    Bundle install(BundleContext system) {
        Bundle made = bundle;
        if (made != null && made.getState() != Bundle.UNINSTALLED) {
            return made;
        }
        try (InputStream copied = source == Source.FOREIGN ? Files.newInputStream(path) : null) {
            made = system.installBundle(location, copied);
        } catch (IOException e) {
            throw EditorException.of("it cannot be read", e);
        } catch (BundleException e) {
            Throwable cause = causeOf(e);
            throw new EditorException(
                    cause instanceof IOException
                            ? "it is damaged, or not a jar"
                            : "its manifest is faulty: " + cause.getMessage());
        }
        bundle = made;
        return made;
    }

    /** Runs a step of its life, and puts a failure in one line. */
    void run(Step step) {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            step.run();
            return true;
        });
        if (source == Source.FOREIGN) {
            Thread thread = new Thread(task, "vireo-activator");
            thread.setDaemon(true);
            thread.start();
        } else {
            task.run();
        }
        try {
            task.get(limitMillis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | InterruptedException e) {
            task.cancel(true);
            throw new EditorException("its activator did not return within " + limitMillis + " ms");
        } catch (ExecutionException e) {
            Throwable cause = causeOf(e);
            String said = cause.getMessage() == null ? "" : ": " + cause.getMessage();
            throw new EditorException(cause.getClass().getSimpleName() + said.replace('\n', ' '));
        }
    }

    boolean hasClass(String className) {
        Bundle made = bundle;
        return made != null
                && made.getState() != Bundle.UNINSTALLED
                && made.getEntry(className.replaceFirst("\\$.*", "").replace('.', '/') + ".class") != null;
    }

    /** Interrupts the threads that its activator has left running: those whose outermost frame beyond Java's is its. */
    void interruptThreads() {
        Thread.getAllStackTraces()
                .forEach((thread, frames) -> Stream.of(frames)
                        .filter(frame -> frame.getModuleName() == null)
                        .reduce((inner, outer) -> outer)
                        .filter(outermost -> hasClass(outermost.getClassName()))
                        .ifPresent(outermost -> thread.interrupt()));
    }

    private static Throwable causeOf(Throwable failure) {
        boolean wrapper = failure instanceof ExecutionException || failure instanceof BundleException;
        return wrapper && failure.getCause() != null ? causeOf(failure.getCause()) : failure;
    }
}
