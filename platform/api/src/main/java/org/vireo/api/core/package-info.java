/** One running editor: its parts, its thread, and how its commands fail. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
