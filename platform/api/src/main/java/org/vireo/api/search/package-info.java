/** Patterns in the dialects of vi, and the search state that commands share. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
