/** Spelling. */
@NullMarked
package org.vireo.spell;

import org.jspecify.annotations.NullMarked;
