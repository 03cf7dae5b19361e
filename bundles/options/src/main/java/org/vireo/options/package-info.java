/** Holds option values, and offers the commands that set them. */
@NullMarked
package org.vireo.options;

import org.jspecify.annotations.NullMarked;
