package org.vireo.api.buffer;

import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Subscription;

/** A line and a column in it. It follows the line as other lines come and go. */
@ProviderType
public interface Mark extends Subscription {
    /** Where it is now. If its line has grown too short, this is the line's newline. */
    long offset();

    /** Whether its line was deleted. It then lies where the line was. */
    boolean isDeleted();

    void moveTo(long offset);
}
