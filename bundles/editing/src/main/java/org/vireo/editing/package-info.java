/** Indenting, joining and refilling lines, and the boundaries of words, sentences and brackets. */
@NullMarked
package org.vireo.editing;

import org.jspecify.annotations.NullMarked;
