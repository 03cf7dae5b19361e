/** The key queue, maps and abbreviations, and the command line with its history. */
@NullMarked
package org.vireo.workbench.input;

import org.jspecify.annotations.NullMarked;
