/** How the layers below ex run the user's scripts and commands, without depending on the language. */
@Export
@Version("1.1.0")
@NullMarked
package org.vireo.api.script;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
