/** Folds and regions. */
@NullMarked
package org.vireo.folds;

import org.jspecify.annotations.NullMarked;
