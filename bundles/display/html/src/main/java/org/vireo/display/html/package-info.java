/** Web pages, on jsoup. */
@NullMarked
package org.vireo.display.html;

import org.jspecify.annotations.NullMarked;
