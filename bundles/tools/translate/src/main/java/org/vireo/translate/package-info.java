/** Messages in other words. */
@NullMarked
package org.vireo.translate;

import org.jspecify.annotations.NullMarked;
