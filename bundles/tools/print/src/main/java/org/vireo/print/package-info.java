/** Printing in any display mode. */
@NullMarked
package org.vireo.print;

import org.jspecify.annotations.NullMarked;
