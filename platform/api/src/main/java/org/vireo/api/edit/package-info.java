/** Editing operations and text boundaries that ex and every key set share. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.edit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
