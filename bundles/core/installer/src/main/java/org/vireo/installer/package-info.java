/** Installs and removes bundles while the editor runs. */
@NullMarked
package org.vireo.installer;

import org.jspecify.annotations.NullMarked;
