package org.vireo.api.ex;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The files that the editor reads as it runs, found along {@code elvispath}. The working directory is never searched.
 */
@ProviderType
public interface Library {
    /** Every file or folder that has one of these names, the user's own first. */
    List<Path> findAll(String... names);

    default Optional<Path> find(String... names) {
        return findAll(names).stream().findFirst();
    }

    /** Where the product is installed: the folder that holds {@code docs} and {@code scripts}. */
    Path home();
}
