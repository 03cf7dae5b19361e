/** What clicks, drags and the wheel do. */
@NullMarked
package org.vireo.mouse;

import org.jspecify.annotations.NullMarked;
