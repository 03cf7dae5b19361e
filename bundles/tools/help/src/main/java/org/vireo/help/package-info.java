/** The manual, in a window. */
@NullMarked
package org.vireo.help;

import org.jspecify.annotations.NullMarked;
