/** Runs compilers, and walks the errors that they report. */
@NullMarked
package org.vireo.make;

import org.jspecify.annotations.NullMarked;
