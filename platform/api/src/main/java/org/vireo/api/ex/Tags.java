package org.vireo.api.ex;

import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** What the tags files know. Where there are none, they know nothing: that is no error here. */
@ProviderType
public interface Tags {
    /** The source line that defines a name, by its likeliest tag. */
    Optional<String> definitionLine(String name);

    /**
     * Every name in the files of the option {@code tags} and along {@code elvispath}. It is the same set until they
     * change.
     */
    Set<String> names();
}
