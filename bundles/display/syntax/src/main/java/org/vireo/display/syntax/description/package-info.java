/** Finds and reads descriptions of languages, in the format of {@code elvis.syn}. */
@NullMarked
package org.vireo.display.syntax.description;

import org.jspecify.annotations.NullMarked;
