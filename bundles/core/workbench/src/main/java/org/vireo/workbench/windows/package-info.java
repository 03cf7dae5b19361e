/** Windows, their arrangement in tab pages, and their scrolling. */
@NullMarked
package org.vireo.workbench.windows;

import org.jspecify.annotations.NullMarked;
