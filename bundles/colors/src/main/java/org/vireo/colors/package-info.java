/** Faces and :color. */
@NullMarked
package org.vireo.colors;

import org.jspecify.annotations.NullMarked;
