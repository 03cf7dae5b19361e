/** Reads the platform settings, boots Felix, installs bundles and hands over. It knows nothing of editing. */
@NullMarked
package org.vireo.kernel;

import org.jspecify.annotations.NullMarked;
