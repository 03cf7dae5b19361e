/** Child processes. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.shell;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
