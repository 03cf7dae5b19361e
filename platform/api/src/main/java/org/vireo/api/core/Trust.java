package org.vireo.api.core;

import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.platform.Risk;

/** Decides what may run under {@code safer}, {@code secure} and {@code -Z}. Nothing else does. */
@ProviderType
public interface Trust {
    /** Throws unless something of this risk is allowed now. {@code what} names it in the error. */
    void require(Risk risk, String what);

    /** Runs work that comes from an untrusted file, with {@code safer} on. */
    void safely(Runnable work);
}
