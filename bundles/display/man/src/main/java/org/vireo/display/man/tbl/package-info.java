/** Tables in the language of tbl. */
@NullMarked
package org.vireo.display.man.tbl;

import org.jspecify.annotations.NullMarked;
