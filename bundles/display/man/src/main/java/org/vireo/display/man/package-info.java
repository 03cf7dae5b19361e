/** Manual pages, in man and mdoc. */
@NullMarked
package org.vireo.display.man;

import org.jspecify.annotations.NullMarked;
