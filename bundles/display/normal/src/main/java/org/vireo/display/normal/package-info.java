/** Plain text, wrapped or scrolled sideways. */
@NullMarked
package org.vireo.display.normal;

import org.jspecify.annotations.NullMarked;
