package org.vireo.api.platform;

/**
 * A service that a lower layer defines, and that one bundle above it offers. It is how that layer has work done without
 * depending on who does it. A lazy bundle declares it under the name {@code sole}.
 */
public interface SoleService extends Extension {
    String NAME = "sole";

    @Override
    default String name() {
        return NAME;
    }
}
