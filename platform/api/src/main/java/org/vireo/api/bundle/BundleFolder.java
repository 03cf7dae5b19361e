package org.vireo.api.bundle;

import org.vireo.api.platform.Extension;

/** Keeps the loaded bundles in step with the jars in {@link Bundles#userFolder}. */
public interface BundleFolder extends Extension {
    /** The kernel calls this at start and after a look-up has failed, unless the folder is empty. */
    void rescan(Bundles bundles);
}
