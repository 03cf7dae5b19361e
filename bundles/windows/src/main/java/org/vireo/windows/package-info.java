/** Windows, their arrangement in tab pages, and their scrolling. */
@NullMarked
package org.vireo.windows;

import org.jspecify.annotations.NullMarked;
