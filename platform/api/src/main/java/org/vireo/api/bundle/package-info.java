/** Loading, stopping and replacing bundles while the platform runs. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.bundle;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
