/** What every interface shares: the meaning of the mouse, and the window's title. */
@NullMarked
package org.vireo.mouse;

import org.jspecify.annotations.NullMarked;
