/** The elvis expression language, in which every value is a string. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.expr;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
