/** Composes windows, status lines, messages and the prompt into one grid. */
@NullMarked
package org.vireo.workbench.screen;

import org.jspecify.annotations.NullMarked;
