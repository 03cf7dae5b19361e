/** Turns marked-up text into filled, indented rows, for modes such as html and man. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.typeset;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
