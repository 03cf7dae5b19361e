/** Holds option values, and offers the commands that set them. */
@NullMarked
package org.vireo.settings.options;

import org.jspecify.annotations.NullMarked;
