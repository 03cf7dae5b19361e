/** Highlighted text objects and guide lines. */
@NullMarked
package org.vireo.guides;

import org.jspecify.annotations.NullMarked;
