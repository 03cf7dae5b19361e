package org.vireo.api.input;

import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Subscription;

/** Binds keys to code. */
@ProviderType
public interface Bindings {
    /** The binding belongs to the scope of its code. Closing it brings back any map that it hid. */
    Subscription add(Binding binding);

    /** Whether a binding that was added has since been neither unmapped, nor hidden by a map that applies as widely. */
    boolean isInForce(Binding binding);
}
