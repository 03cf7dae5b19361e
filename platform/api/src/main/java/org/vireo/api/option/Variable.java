package org.vireo.api.option;

import org.osgi.annotation.versioning.ProviderType;

/** An option as a script sees it, from the current window. It is found once, and so is cheap to use in a loop. */
@ProviderType
public interface Variable {
    /** An unknown option is an error, here and in the other methods. */
    Option option();

    /** Its value. A string option that was last assigned a {@link Long} may give that back. */
    Object get();

    /** See {@link Options#assign}. */
    void assign(Object value, boolean lasting);
}
