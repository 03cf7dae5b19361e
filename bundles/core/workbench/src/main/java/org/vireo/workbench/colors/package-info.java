/** Faces and :color. */
@NullMarked
package org.vireo.workbench.colors;

import org.jspecify.annotations.NullMarked;
