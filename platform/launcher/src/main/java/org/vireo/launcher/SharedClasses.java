package org.vireo.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.kernel.Embedder;
import org.vireo.kernel.Kernel;

/**
 * Runs the bundles that are on the class path from there, where their classes and lambdas can come from Java's archive.
 * Felix gets them through OSGi Connect.
 */
final class SharedClasses implements Embedder, ModuleConnector {
    private static final List<String> HEADERS = List.of(
            Constants.BUNDLE_MANIFESTVERSION,
            Constants.BUNDLE_SYMBOLICNAME,
            Constants.BUNDLE_VERSION,
            Constants.BUNDLE_DESCRIPTION,
            Constants.BUNDLE_ACTIVATOR,
            Provides.HEADER);

    private static final String CONNECTED = "connect:";

    private final LaunchPlan plan;
    private final Storage storage;
    private final Set<Path> products;
    private final Set<Path> shared = new HashSet<>();

    SharedClasses(LaunchPlan plan, Storage storage, Map<String, String> settings) {
        this.plan = plan;
        this.storage = storage;
        products = new HashSet<>(Kernel.jars(settings, "vireo.bundles"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            shared.add(Path.of(entry));
        }
        shared.retainAll(products);
        Kernel.jars(settings, "vireo.bundles.apart").forEach(shared::remove);
    }

    @Override
    public Path storage() {
        return storage.claim();
    }

    @Override
    public Optional<Map<String, String>> knownHeaders(Path jar) {
        String key = LaunchPlan.stampOf(jar);
        if (plan.recall(key).isEmpty() && products.contains(jar)) {
            readHeaders(jar);
        }
        return plan.recall(key);
    }

    @Override
    public void rememberHeaders(Path jar, Map<String, String> headers) {
        Map<String, String> kept = new HashMap<>(headers);
        kept.keySet().retainAll(HEADERS);
        plan.remember(LaunchPlan.stampOf(jar), kept);
    }

    @Override
    public Optional<Contribution> sharedActivator(Path jar) {
        String activator =
                shared.contains(jar) ? knownHeaders(jar).orElse(Map.of()).get(Constants.BUNDLE_ACTIVATOR) : null;
        try {
            return activator == null
                    ? Optional.empty()
                    : Optional.of(Class.forName(activator)
                            .asSubclass(Contribution.class)
                            .getConstructor()
                            .newInstance());
        } catch (ReflectiveOperationException | ClassCastException leftToFelix) {
            return Optional.empty();
        }
    }

    @Override
    public ModuleConnector connector() {
        return this;
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        if (!location.startsWith(CONNECTED)) {
            return Optional.empty();
        }
        // No imports, since one class loader needs no wiring; no activator, since it has run.
        Map<String, String> headers = new HashMap<>(
                knownHeaders(Path.of(location.substring(CONNECTED.length()))).orElseThrow());
        headers.remove(Constants.BUNDLE_ACTIVATOR);
        return Optional.of(() -> new Content(headers));
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    private void readHeaders(Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Map<String, String> headers = new HashMap<>();
            Objects.requireNonNullElseGet(file.getManifest(), Manifest::new)
                    .getMainAttributes()
                    .forEach((name, value) -> headers.put(name.toString(), value.toString()));
            if (headers.containsKey(Constants.BUNDLE_SYMBOLICNAME) && !headers.containsKey(Constants.EXPORT_PACKAGE)) {
                rememberHeaders(jar, headers);
            }
        } catch (IOException e) {
            // Felix will say what is wrong with it.
        }
    }

    /** It lists no entries: such a bundle reaches its resources through its class loader. */
    private record Content(Map<String, String> headers) implements ConnectContent {
        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.of(headers);
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(ClassLoader.getSystemClassLoader());
        }

        @Override
        public Iterable<String> getEntries() {
            return List.of();
        }

        @Override
        public Optional<ConnectEntry> getEntry(String path) {
            return Optional.empty();
        }

        @Override
        public void open() {}

        @Override
        public void close() {}
    }
}
