package org.vireo.installer;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** Installs and removes bundles while the editor runs. */
public final class InstallerBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
