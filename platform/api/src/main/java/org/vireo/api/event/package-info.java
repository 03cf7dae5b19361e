/** Events, and the listeners that hook them. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.event;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
