/** Choosing from a list by typing. */
@NullMarked
package org.vireo.workbench.picker;

import org.jspecify.annotations.NullMarked;
