/** Keys, maps, the command line, and the key sets that read them. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
