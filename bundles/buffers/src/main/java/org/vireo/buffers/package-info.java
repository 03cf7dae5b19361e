/** Buffers, with their marks and undo history, and the registers. */
@NullMarked
package org.vireo.buffers;

import org.jspecify.annotations.NullMarked;
