/** Files compared side by side. */
@NullMarked
package org.vireo.diff;

import org.jspecify.annotations.NullMarked;
