package org.vireo.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;
import org.vireo.api.platform.Provides;
import org.vireo.kernel.Kernel;
import org.vireo.kernel.Shortcuts;

/**
 * Gives Felix the bundles that are on the class path through OSGi Connect. They start and stop as any bundle does, but
 * their classes and lambdas can come from Java's archive, which those of a bundle's own loader cannot.
 */
final class SharedClasses implements Shortcuts, ModuleConnector {
    private static final List<String> HEADERS = List.of(
            Constants.BUNDLE_MANIFESTVERSION,
            Constants.BUNDLE_SYMBOLICNAME,
            Constants.BUNDLE_VERSION,
            Constants.BUNDLE_DESCRIPTION,
            Constants.BUNDLE_ACTIVATOR,
            Provides.HEADER);

    private static final String CONNECTED = "connect:";

    private final LaunchPlan plan;
    private final Map<String, Path> byLocation = new HashMap<>();

    SharedClasses(LaunchPlan plan, Map<String, String> settings) {
        this.plan = plan;
        List<String> classPath = List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
        List<Path> apart = Kernel.jars(settings, "vireo.bundles.apart");
        for (Path jar : Kernel.jars(settings, "vireo.bundles")) {
            if (classPath.contains(jar.toString()) && !apart.contains(jar)) {
                byLocation.put(CONNECTED + jar, jar);
            }
        }
    }

    @Override
    public Optional<Map<String, String>> knownHeaders(Path jar) {
        return plan.recall(LaunchPlan.stampOf(jar));
    }

    @Override
    public void rememberHeaders(Path jar, Map<String, String> headers) {
        Map<String, String> kept = new HashMap<>(headers);
        kept.keySet().retainAll(HEADERS);
        plan.remember(LaunchPlan.stampOf(jar), kept);
    }

    /** The activators of those of these jars that are shared, and known. */
    List<String> activatorsOf(List<Path> jars) {
        List<String> activators = new ArrayList<>();
        for (Path jar : jars) {
            String activator = knownHeaders(jar).orElse(Map.of()).get(Constants.BUNDLE_ACTIVATOR);
            if (activator != null && byLocation.containsKey(CONNECTED + jar)) {
                activators.add(activator);
            }
        }
        return activators;
    }

    @Override
    public String locationOf(Path jar) {
        return byLocation.containsKey(CONNECTED + jar) ? CONNECTED + jar : Shortcuts.super.locationOf(jar);
    }

    @Override
    public ModuleConnector connector() {
        return this;
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        Path jar = byLocation.get(location);
        return jar == null ? Optional.empty() : Optional.of(() -> new Content(headersOf(jar)));
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    /** Without the imports: one class loader needs no wiring. */
    private Map<String, String> headersOf(Path jar) throws IOException {
        if (knownHeaders(jar).isEmpty()) {
            try (JarFile file = new JarFile(jar.toFile(), false)) {
                Map<String, String> headers = new HashMap<>();
                file.getManifest()
                        .getMainAttributes()
                        .forEach((name, value) -> headers.put(name.toString(), value.toString()));
                rememberHeaders(jar, headers);
            }
        }
        return knownHeaders(jar).orElseThrow();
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
