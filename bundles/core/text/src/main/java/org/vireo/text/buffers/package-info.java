/** Buffers, with their marks and undo history, and the registers. */
@NullMarked
package org.vireo.text.buffers;

import org.jspecify.annotations.NullMarked;
