/** Indenting, joining and refilling lines, and the boundaries of words, sentences and brackets. */
@NullMarked
package org.vireo.text.editing;

import org.jspecify.annotations.NullMarked;
