package org.vireo.kernel;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Dictionary;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.vireo.api.bundle.UnmetRequirement;
import org.vireo.api.core.EditorException;

/** Has Felix resolve and refresh bundles, and puts its refusals in plain words. */
final class Wiring {
    private static final long REFRESH_SECONDS = 10;

    /** What the header, the extender's requirement and the packages of Declarative Services have in their names. */
    private static final List<String> COMPONENT_WORDS =
            List.of("osgi.component", "org.osgi.service.component", "org.osgi.util.promise", "org.osgi.util.function");

    private final BundleContext system;
    private final SystemPackages packages;

    /** The folder with Felix SCR and the bundles that it needs. */
    private final Path components;

    private boolean hasComponents;

    Wiring(BundleContext system, SharedJars shared, Path components) {
        packages = new SystemPackages(system, shared);
        this.system = system;
        this.components = components;
    }

    void resolve(BundleJar jar) {
        Bundle bundle = requireNonNull(jar.installed());
        if (isResolvable(bundle)) {
            return;
        }
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            Map<String, String> says = need.getDirectives();
            boolean binding = says.getOrDefault("resolution", "mandatory").equals("mandatory")
                    && says.getOrDefault("effective", "resolve").equals("resolve");
            if (binding && !isMet(need)) {

                throw new UnmetRequirement(need.getNamespace(), says.getOrDefault("filter", ""), packages.export());
            }
        }
        throw new UnmetRequirement("its imports conflict, or come from a bundle that lacks something itself");
    }

    boolean isResolvable(Bundle bundle) {
        packages.export();
        if (!hasComponents && wantsComponents(bundle)) {
            startComponents();
        }
        return bundle.getState() != Bundle.INSTALLED || felix().resolveBundles(List.of(bundle));
    }

    /** Whether a bundle that was not resolved now is. */
    boolean resolvesNow(Bundle bundle) {
        return bundle.getState() == Bundle.INSTALLED && isResolvable(bundle);
    }

    private boolean isMet(BundleRequirement need) {
        return felix().findProviders(need).stream()
                .anyMatch(offer -> offer.getRevision().getBundle().getState() != Bundle.UNINSTALLED);
    }

    private static boolean wantsComponents(Bundle bundle) {
        Dictionary<String, String> headers = bundle.getHeaders("");
        String needs = headers.get(Constants.REQUIRE_CAPABILITY) + "," + headers.get(Constants.IMPORT_PACKAGE);
        return headers.get("Service-Component") != null
                || COMPONENT_WORDS.stream().anyMatch(needs::contains);
    }

    private void startComponents() {
        hasComponents = true;
        List<Bundle> bundles = new ArrayList<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(components, "*.jar")) {
            for (Path jar : jars) {
                bundles.add(
                        system.installBundle("reference:file:" + jar.toString().replace("%", "%25")));
            }
            for (Bundle bundle : bundles) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        } catch (IOException | BundleException e) {
            throw new EditorException("Declarative Services cannot start: " + e.getMessage());
        }
    }

    /**
     * Runs work in which nothing is wired to a bundle that is about to be replaced, and in which even a singleton may be
     * tried beside its earlier version.
     *
     * @param untried the jars whose turn has not ended; the work takes them off as it goes
     */
    void preferring(List<BundleJar> untried, Runnable work) {
        ResolverHook hook = new ResolverHook() {
            @Override
            public void filterMatches(BundleRequirement need, Collection<BundleCapability> offers) {
                offers.removeIf(offer -> isOutdated(offer.getRevision().getBundle()));
            }

            private boolean isOutdated(Bundle bundle) {
                return untried.stream()
                        .filter(jar -> jar.name.equals(bundle.getSymbolicName()))
                        .findFirst()
                        .filter(successor -> !bundle.equals(successor.installed()))
                        .isPresent();
            }

            @Override
            public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> others) {
                others.clear();
            }

            @Override
            public void filterResolvable(Collection<BundleRevision> candidates) {}

            @Override
            public void end() {}
        };
        ServiceRegistration<?> registration = system.registerService(ResolverHookFactory.class, triggers -> hook, null);
        try {
            work.run();
        } finally {
            registration.unregister();
        }
    }

    /** Some bundles, and all that are wired to them. */
    Collection<Bundle> dependentsOf(List<Bundle> bundles) {
        return new HashSet<>(felix().getDependencyClosure(bundles));
    }

    /** Unwires what depends on some bundles. With a hung activator among them, Felix would wait for ever. */
    void refresh(List<Bundle> bundles) {
        if (bundles.isEmpty()
                || dependentsOf(bundles).stream()
                        .anyMatch(bundle -> (bundle.getState() & (Bundle.STARTING | Bundle.STOPPING)) != 0)) {
            return;
        }
        CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
        felix().refreshBundles(bundles, event -> refreshed.complete(true));
        refreshed.completeOnTimeout(false, REFRESH_SECONDS, TimeUnit.SECONDS).join();
    }

    private FrameworkWiring felix() {
        return system.getBundle().adapt(FrameworkWiring.class);
    }
}
