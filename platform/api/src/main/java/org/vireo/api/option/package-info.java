/** Typed, scoped options. The bundle that uses one declares it. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.option;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
