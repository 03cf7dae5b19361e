/** Positions that follow changes: anchors and marks, in trees. */
@NullMarked
package org.vireo.text.buffers.anchor;

import org.jspecify.annotations.NullMarked;
