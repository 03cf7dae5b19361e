/** The display mode for bytes. */
@NullMarked
package org.vireo.display.hex;

import org.jspecify.annotations.NullMarked;
