/** How bundles offer services, and how the kernel hands over to one of them. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.platform;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
