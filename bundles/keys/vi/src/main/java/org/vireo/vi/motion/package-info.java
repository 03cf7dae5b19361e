/** Motions and text objects. They say where to go, and move nothing themselves. */
@NullMarked
package org.vireo.vi.motion;

import org.jspecify.annotations.NullMarked;
