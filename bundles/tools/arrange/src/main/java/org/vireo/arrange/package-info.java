/** Sorting, aligning and retabbing lines. */
@NullMarked
package org.vireo.arrange;

import org.jspecify.annotations.NullMarked;
