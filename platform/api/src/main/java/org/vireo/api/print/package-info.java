/** Printers, which turn the rows of any display mode into a printer's language. */
@Export
@Version("1.0.0")
@NullMarked
package org.vireo.api.print;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
