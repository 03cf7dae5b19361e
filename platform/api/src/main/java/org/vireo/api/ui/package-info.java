/** User interfaces, and the cell grid that they show. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.ui;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
