/** The process around the kernel: its arguments and signals, and what makes it start quickly. */
@NullMarked
package org.vireo.launcher;

import org.jspecify.annotations.NullMarked;
