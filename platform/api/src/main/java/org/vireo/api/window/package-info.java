/** Windows onto buffers, and moving between files. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.window;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
