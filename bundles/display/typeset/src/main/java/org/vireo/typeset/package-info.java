/** Filling, indents, tables and links for formatted display modes. */
@NullMarked
package org.vireo.typeset;

import org.jspecify.annotations.NullMarked;
