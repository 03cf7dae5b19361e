/** Immutable byte text, and pure functions for finding the way in it. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
