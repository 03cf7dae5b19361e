/** Composes windows, status lines, messages and the prompt into one grid. */
@NullMarked
package org.vireo.screen;

import org.jspecify.annotations.NullMarked;
