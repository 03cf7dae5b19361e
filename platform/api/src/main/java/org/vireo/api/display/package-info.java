/** Display modes, which turn source into cells that know where they came from. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.display;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
