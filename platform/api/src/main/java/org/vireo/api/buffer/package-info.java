/** Buffers, with their marks, undo history, files and registers. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.buffer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
