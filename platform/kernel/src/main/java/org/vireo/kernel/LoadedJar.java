package org.vireo.kernel;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.bundle.UnmetRequirement;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Provides;

/** A jar that Felix has read. A foreign one, not the product's, starts and stops on a thread with a time limit. */
final class LoadedJar {
    final Bundle bundle;
    final String name;
    final Path path;
    final boolean foreign;
    final boolean lazy;
    /** What it declares or, if it is not lazy, what it registered when it started. */
    List<String> services;

    volatile Bundles.State state = Bundles.State.STOPPED;
    String trouble = "";

    LoadedJar(BundleContext context, Path path, boolean foreign) {
        this.path = path;
        this.foreign = foreign;
        bundle = install(context);
        name = bundle.getSymbolicName();
        String declared = bundle.getHeaders("").get(Provides.HEADER);
        lazy = declared != null;
        services =
                declared == null ? List.of() : List.of(declared.replace(" ", "").split(",", -1));
    }

    private Bundle install(BundleContext context) {
        // A user's jar is copied, since it may be overwritten while this runs. The product's are only referred to.
        try (InputStream copied = foreign ? Files.newInputStream(path) : null) {
            String location = foreign
                    ? "copy:" + System.nanoTime()
                    : "reference:file:" + path.toString().replace("%", "%25");
            Bundle installed = context.installBundle(location, copied);
            if (installed.getSymbolicName() == null) {
                installed.uninstall();
                throw new EditorException("it is not a bundle: its manifest has no Bundle-SymbolicName");
            }
            return installed;
        } catch (IOException e) {
            throw EditorException.of("it cannot be read", e);
        } catch (BundleException e) {
            Throwable cause = causeOf(e);
            String fault = cause instanceof IOException
                    ? "it is damaged, or not a jar"
                    : "its manifest is faulty: " + cause.getMessage();
            throw new EditorException(Files.exists(path) ? fault : "no such file");
        }
    }

    /** Comparing headers is much quicker than resolving, so it suits a lazy bundle. */
    void checkRequirements(Bundle[] all) {
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            Map<String, String> says = need.getDirectives();
            boolean binding = says.getOrDefault("resolution", "mandatory").equals("mandatory")
                    && says.getOrDefault("effective", "resolve").equals("resolve");
            if (binding && !isMet(need, all)) {
                String exports = all[0].getHeaders().get(Constants.EXPORT_PACKAGE);
                throw new UnmetRequirement(need.getNamespace(), says.getOrDefault("filter", ""), exports);
            }
        }
    }

    private static boolean isMet(BundleRequirement need, Bundle[] all) {
        return Arrays.stream(all)
                .flatMap(other -> other.adapt(BundleRevision.class).getDeclaredCapabilities(null).stream())
                .anyMatch(offer -> offer.getNamespace().equals(need.getNamespace()) && need.matches(offer));
    }

    void start(long limitMillis) {
        run(limitMillis, () -> {
            bundle.start(Bundle.START_TRANSIENT);
            // Asking a user's services their names here keeps one that throws out of every later look-up.
            List<String> registered = foreign || !lazy ? registered() : services;
            services = lazy ? services : registered;
        });
    }

    void stop(long limitMillis) {
        run(limitMillis, () -> bundle.stop(Bundle.STOP_TRANSIENT));
    }

    /**
     * Stops it for good. Uninstalling closes its class loader under whatever still holds its objects, so that is done
     * only where newcomers could otherwise be wired to its packages. Nothing is ever refreshed.
     */
    void discard(long limitMillis) {
        try {
            if (bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) != null && bundle.getState() != Bundle.STARTING) {
                run(limitMillis, bundle::uninstall);
            } else if (bundle.getState() == Bundle.ACTIVE) {
                stop(limitMillis);
            }
        } catch (EditorException e) {
            // Its services are hidden all the same.
        }
    }

    private List<String> registered() {
        List<String> names = new ArrayList<>();
        ServiceReference<?>[] references = bundle.getRegisteredServices();
        for (int i = 0; references != null && i < references.length; i++) {
            if (bundle.getBundleContext().getService(references[i]) instanceof Extension extension) {
                String kind = ((String[]) references[i].getProperty(Constants.OBJECTCLASS))[0];
                names.add(kind.substring(kind.lastIndexOf('.') + 1) + "/"
                        + requireNonNull(extension.name(), "a service has no name"));
                requireNonNull(List.copyOf(extension.aliases()));
            }
        }
        return names;
    }

    private static Throwable causeOf(Throwable failure) {
        boolean wrapper = failure instanceof ExecutionException || failure instanceof BundleException;
        return wrapper && failure.getCause() != null ? causeOf(failure.getCause()) : failure;
    }

    private interface Step {
        void run() throws BundleException;
    }

    private void run(long limitMillis, Step step) {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            step.run();
            return true;
        });
        if (foreign) {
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
            throw new EditorException(cause.getClass().getSimpleName()
                    + (cause.getMessage() == null
                            ? ""
                            : ": " + cause.getMessage().replace('\n', ' ')));
        }
    }
}
