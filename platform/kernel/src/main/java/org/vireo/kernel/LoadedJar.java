package org.vireo.kernel;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.bundle.UnmetRequirement;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/**
 * A jar of the catalog. If its manifest is known, Felix does not see it until it is started. A foreign one, not the
 * product's, starts and stops on a thread with a time limit.
 */
final class LoadedJar {
    final Map<String, String> headers = new HashMap<>();
    final String name;
    final Path path;
    final boolean foreign;
    final boolean lazy;

    /** Its place in the order of loading. */
    final int serial;

    /** Whether it has yet to show that its requirements are met. */
    final boolean isNew;

    /** What it declares or, if it is not lazy, what it registered when it started. */
    List<String> services;

    volatile Bundles.State state = Bundles.State.STOPPED;
    String trouble = "";

    /** The names that a lazy bundle declares, by the simple name of their kind. */
    final Map<String, List<String>> declared = new HashMap<>();

    /** By kind, the services of a bundle that shares the process's classes. Felix is told of them if it runs. */
    Map<Class<?>, List<Offer>> shared = Map.of();

    private final Osgi osgi;
    private final Embedder embedder;
    private final Map<Bundle, LoadedJar> installed;
    private @Nullable Bundle bundle;

    /** It enters itself in {@code installed} when Felix gets it. */
    LoadedJar(Osgi osgi, Map<Bundle, LoadedJar> installed, int serial, Path path, boolean foreign, Embedder embedder) {
        Optional<Map<String, String>> known = embedder.knownHeaders(path);
        this.embedder = embedder;
        this.osgi = osgi;
        this.installed = installed;
        this.serial = serial;
        this.path = path;
        this.foreign = foreign;
        isNew = known.isEmpty();
        if (isNew) {
            Dictionary<String, String> read = bundle().getHeaders("");
            Collections.list(read.keys()).forEach(key -> headers.put(key, read.get(key)));
        } else {
            headers.putAll(known.get());
        }
        String symbolic = headers.getOrDefault(Constants.BUNDLE_SYMBOLICNAME, "");
        name = symbolic.split(";", -1)[0].strip();
        String listed = headers.get(Provides.HEADER);
        lazy = listed != null;
        services = listed == null ? List.of() : List.of(listed.replace(" ", "").split(",", -1));
        for (String service : services) {
            String[] kindAndName = service.split("/", 2);
            declared.computeIfAbsent(kindAndName[0], kind -> new ArrayList<>())
                    .add(kindAndName[kindAndName.length - 1]);
        }
    }

    /** Whether other bundles may need Felix to know of it. */
    boolean offersToOthers() {
        return headers.containsKey(Constants.EXPORT_PACKAGE) || headers.containsKey(Constants.PROVIDE_CAPABILITY);
    }

    private Bundle bundle() {
        if (bundle == null) {
            bundle = install();
            installed.put(bundle, this);
        }
        return bundle;
    }

    private Bundle install() {
        // A user's jar is copied, since it may be overwritten while this runs. The product's are only referred to.
        try (InputStream copied = foreign ? Files.newInputStream(path) : null) {
            String location = foreign
                    ? "copy:" + System.nanoTime()
                    : shared.isEmpty() ? "reference:file:" + path.toString().replace("%", "%25") : "connect:" + path;
            Bundle added = osgi.context().installBundle(location, copied);
            if (added.getSymbolicName() == null) {
                added.uninstall();
                throw new EditorException("it is not a bundle: its manifest has no Bundle-SymbolicName");
            }
            return added;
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
    void checkRequirements() {
        Bundle[] all = osgi.context().getBundles();
        for (BundleRequirement need : bundle().adapt(BundleRevision.class).getDeclaredRequirements(null)) {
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
        if (!foreign && state != Bundles.State.RUNNING) {
            run(limitMillis, () -> embedder.sharedActivator(path).ifPresent(this::share));
        }
        if (!shared.isEmpty()) {
            return;
        }
        Bundle starting = bundle();
        run(limitMillis, () -> {
            starting.start(Bundle.START_TRANSIENT);
            // Asking a user's services their names here keeps one that throws out of every later look-up.
            List<String> registered = foreign || !lazy ? registered(starting) : services;
            services = lazy ? services : registered;
        });
    }

    private void share(Contribution activator) {
        Map<Class<?>, List<Offer>> offers = new HashMap<>();
        List<String> names = new ArrayList<>();
        activator.offerTo(new Registry() {
            @Override
            public <T extends Extension> void add(Class<T> kind, T extension) {
                Offer offer = new Offer(kind, extension, name, 0, serial, names.size());
                offers.computeIfAbsent(kind, unused -> new ArrayList<>()).add(offer);
                offers.computeIfAbsent(Extension.class, unused -> new ArrayList<>())
                        .add(offer);
                names.add(kind.getSimpleName() + "/" + extension.name());
            }
        });
        shared = offers;
        services = lazy ? services : names;
        publish();
    }

    /** Puts shared services in Felix's registry, where other bundles look. */
    void publish() {
        if (!shared.isEmpty() && osgi.isBooted()) {
            run(0, () -> {
                bundle().start(Bundle.START_TRANSIENT);
                for (Offer offer : shared.getOrDefault(Extension.class, List.of())) {
                    bundle().getBundleContext().registerService(offer.kind().getName(), offer.extension(), null);
                }
            });
        }
    }

    void stop(long limitMillis) {
        Bundle stopping = bundle;
        if (stopping != null) {
            run(limitMillis, () -> stopping.stop(Bundle.STOP_TRANSIENT));
        }
    }

    /**
     * Stops it for good. Uninstalling closes its class loader under whatever still holds its objects, so that is done
     * only where newcomers could otherwise be wired to its packages. Nothing is ever refreshed.
     */
    void discard(long limitMillis) {
        try {
            if (bundle != null
                    && headers.containsKey(Constants.EXPORT_PACKAGE)
                    && bundle.getState() != Bundle.STARTING) {
                run(limitMillis, bundle::uninstall);
            } else if (bundle != null && bundle.getState() == Bundle.ACTIVE) {
                stop(limitMillis);
            }
        } catch (EditorException e) {
            // Its services are hidden all the same.
        }
    }

    private static List<String> registered(Bundle bundle) {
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
            String said = cause.getMessage() == null ? "" : ": " + cause.getMessage();
            throw new EditorException(cause.getClass().getSimpleName() + said.replace('\n', ' '));
        }
    }
}
