/** The macro packages man and mdoc. */
@NullMarked
package org.vireo.display.man.macros;

import org.jspecify.annotations.NullMarked;
