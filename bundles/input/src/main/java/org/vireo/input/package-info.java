/** The key queue, maps and abbreviations, and the command line with its history. */
@NullMarked
package org.vireo.input;

import org.jspecify.annotations.NullMarked;
