package org.vireo.api.platform;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;

/** The services that bundles offer. They come and go, so look them up at each use, or watch {@link #generation}. */
@ProviderType
public interface Extensions {
    /** The provider of a service that has been withdrawn. */
    String NO_PROVIDER = "no bundle";
    /** Finds one by name or alias, starting the bundle that declares it if need be. */
    <T extends Extension> Optional<T> find(Class<T> kind, String name);

    default <T extends SoleService> Optional<T> find(Class<T> kind) {
        return find(kind, SoleService.NAME);
    }

    /** Those whose bundles are running, in order of name. Starts nothing. */
    <T extends Extension> List<T> active(Class<T> kind);

    /** Starts each bundle that declares a wanted name of this kind. */
    void start(Class<? extends Extension> kind, Predicate<String> wanted);

    /** Every one of this kind, at the price of starting each bundle that has any. */
    default <T extends Extension> List<T> all(Class<T> kind) {
        start(kind, name -> true);
        return active(kind);
    }

    /** The symbolic name of the bundle that offers a service. */
    String providerOf(Extension extension);

    /** A number that changes whenever a service comes or goes. */
    int generation();
}
