package org.vireo.api.core;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What one plugin or script has started, within the scope of the bundle that runs it. Closing it ends all of that.
 *
 * <p>While the editor acts for it, what that bundle registers belongs to it, and so does any map, alias or hook that ex
 * commands define. Those later run with its permissions, whoever sets them off.
 */
@ProviderType
public interface PluginScope extends Scope, Subscription {
    String name();

    Set<Permission> permissions();

    /** Where it is installed. */
    Optional<Path> folder();

    /** Acts for it. If the editor is already acting for another, the work has only the permissions that both have. */
    <T> T act(Supplier<T> work);

    /** Acts for it alone, as its hooks and timers do: what happened to set them off is no concern of theirs. */
    <T> T actAlone(Supplier<T> work);
}
